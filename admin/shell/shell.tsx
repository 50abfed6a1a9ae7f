import { Box, Button, Drawer } from '@mui/material';
import { type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { useNotify } from 'react-admin';
import { ErrorBoundary } from 'react-error-boundary';
import { useLocation } from 'react-router-dom';
import type { InstallationView } from '../../api/views/records.ts';
import { Dialogs } from '../forms/dialogs.tsx';
import { DropAnywhere } from '../imports/drop-anywhere.tsx';
import { t, useLanguage } from '../language/language.ts';
import { Loaded } from '../parts/loaded.tsx';
import { currentUser, mayAct } from './auth-provider.ts';
import { useReply } from './data-provider.ts';
import { ErrorFallback } from './error-pages.tsx';
import { InstallationContext } from './installation.ts';
import { Navigation } from './navigation.tsx';
import { ChooseOwnPassword } from './password.tsx';
import { SandboxBanner } from './sandbox-banner.tsx';
import { SignInAgain } from './sign-in.tsx';
import { TopBar } from './top-bar.tsx';

const SIDE = { position: 'sticky', top: 0, height: '100vh', overflowY: 'auto', flexShrink: 0 };

function Frame({ sandbox, children }: { sandbox: boolean; children: ReactNode }): ReactNode {
  const [isMenuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  // A contract's tabs are one page.
  const page = useLocation().pathname.replace(/\/show\/.*/, '/show');
  useEffect(() => void (page && scrollTo(0, 0)), [page]);
  return (
    <Box sx={{ display: 'flex', minHeight: '100vh' }}>
      <Button
        variant="contained"
        onClick={() => main.current?.focus()}
        sx={{ position: 'fixed', left: 8, top: -48, zIndex: 'tooltip', '&:focus': { top: 8 } }}
      >
        {t('Skip to the page', 'Перейти до вмісту')}
      </Button>
      <Box
        sx={{
          ...SIDE,
          display: { xs: 'none', md: 'block' },
          bgcolor: 'action.hover',
          borderRight: 1,
          borderColor: 'divider',
        }}
      >
        <Navigation />
      </Box>
      <Drawer open={isMenuOpen} onClick={() => setMenuOpen(false)} onClose={() => setMenuOpen(false)}>
        <Navigation />
      </Drawer>
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <header>
          {sandbox && <SandboxBanner />}
          <TopBar onMenu={() => setMenuOpen(true)} />
        </header>
        <Box
          component="main"
          ref={main}
          tabIndex={-1}
          sx={{ px: { xs: 2, md: 3.5 }, pt: 0.5, pb: 6, maxWidth: 1500, outline: 'none' }}
        >
          <ErrorBoundary FallbackComponent={ErrorFallback} resetKeys={[page]}>
            {children}
          </ErrorBoundary>
        </Box>
      </Box>
    </Box>
  );
}

function Console({ children }: { children: ReactNode }): ReactNode {
  const notify = useNotify();
  return (
    <Loaded reply={useReply<InstallationView>('/installation')}>
      {(installation) => (
        <InstallationContext value={installation}>
          <Dialogs notify={notify}>
            <Frame sandbox={installation.sandbox}>{children}</Frame>
            {mayAct('operator') && <DropAnywhere />}
          </Dialogs>
        </InstallationContext>
      )}
    </Loaded>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  useLanguage();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const user = currentUser();
  if (!user) return null;
  return (
    <>
      {user.mustChangePassword ? <ChooseOwnPassword onChosen={redraw} /> : <Console>{children}</Console>}
      <SignInAgain onResumed={redraw} />
    </>
  );
}
