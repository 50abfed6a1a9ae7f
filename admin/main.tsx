import DescriptionOutlined from '@mui/icons-material/DescriptionOutlined';
import { Admin, Resource } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { present } from '../rules/invariant.ts';
import { ContractList } from './contracts/contract-list.tsx';
import { ContractShow } from './contracts/contract-show.tsx';
import { authProvider } from './shell/auth-provider.ts';
import { dataProvider, queryClient } from './shell/data-provider.ts';
import { Shell } from './shell/shell.tsx';
import { SignIn } from './shell/sign-in.tsx';
import { darkTheme, lightTheme } from './shell/theme.ts';

createRoot(present(document.getElementById('root'), 'the root element')).render(
  <Admin
    title="Strum"
    authProvider={authProvider}
    dataProvider={dataProvider}
    queryClient={queryClient}
    layout={Shell}
    loginPage={SignIn}
    lightTheme={lightTheme}
    darkTheme={darkTheme}
    requireAuth
    disableTelemetry
  >
    <Resource
      name="contracts"
      icon={DescriptionOutlined}
      list={ContractList}
      show={ContractShow}
      recordRepresentation="number"
    />
  </Admin>,
);
