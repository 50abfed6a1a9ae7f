import type { RaThemeOptions } from 'react-admin';

function theme(mode: 'light' | 'dark', colours: { primary: string; page: string; paper: string }): RaThemeOptions {
  return {
    palette: {
      mode,
      primary: { main: colours.primary },
      secondary: { main: colours.primary },
      background: { default: colours.page, paper: colours.paper },
    },
    shape: { borderRadius: 8 },
    sidebar: { width: 170, closedWidth: 50 },
    typography: {
      fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
      button: { textTransform: 'none' },
    },
    components: {
      MuiAppBar: { defaultProps: { elevation: 0 } },
      MuiCard: { defaultProps: { variant: 'outlined' } },
      MuiTextField: { defaultProps: { variant: 'outlined', size: 'small', margin: 'dense' } },
      MuiTableCell: {
        styleOverrides: {
          root: { fontVariantNumeric: 'tabular-nums' },
          head: { fontWeight: 600 },
          sizeSmall: { padding: '7px 12px' },
        },
      },
    },
  };
}

export const lightTheme = theme('light', { primary: '#2f4fd0', page: '#f6f7fa', paper: '#ffffff' });
export const darkTheme = theme('dark', { primary: '#9db0ff', page: '#14161c', paper: '#1c1f27' });
