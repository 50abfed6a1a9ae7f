import '@fontsource-variable/inter';
import '../admin/shell/no-eval.ts';
import { CssBaseline, ThemeProvider, useMediaQuery } from '@mui/material';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { HashRouter, Navigate, Route, Routes } from 'react-router-dom';
import { useLanguage } from '../admin/language/language.ts';
import { queryClient } from '../admin/shell/data-provider.ts';
import { present } from '../rules/base/invariant.ts';
import { ContractList } from './contracts/contract-list.tsx';
import { ContractPage } from './contracts/contract-page.tsx';
import { InvoicePage } from './invoices/invoice-page.tsx';
import { Frame } from './shell/frame.tsx';
import { Enter, SignedIn } from './shell/sign-in.tsx';
import { THEMES } from './shell/theme.ts';

function Cabinet(): ReactNode {
  useLanguage();
  return (
    <ThemeProvider theme={useMediaQuery('(prefers-color-scheme: dark)') ? THEMES.dark : THEMES.light}>
      <CssBaseline enableColorScheme />
      <Frame>
        <Routes>
          <Route path="enter/:secret" element={<Enter />} />
          <Route element={<SignedIn />}>
            <Route index element={<ContractList />} />
            <Route path="contracts/:contractId/:tab?" element={<ContractPage />} />
            <Route path="invoices/:invoiceId" element={<InvoicePage />} />
          </Route>
          <Route path="*" element={<Navigate to="/" replace />} />
        </Routes>
      </Frame>
    </ThemeProvider>
  );
}

createRoot(present(document.getElementById('root'), 'the root element')).render(
  <QueryClientProvider client={queryClient}>
    <HashRouter>
      <Cabinet />
    </HashRouter>
  </QueryClientProvider>,
);
