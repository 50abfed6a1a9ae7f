import type { RaThemeOptions } from 'react-admin';

const LIGHT = {
  page: '#ffffff',
  paper: '#ffffff',
  side: '#f6f8fa',
  line: '#e3e8ee',
  field: '#8d96a5',
  text: '#1a1f36',
  quiet: '#555e6e',
  primary: '#4b3fe0',
  success: '#12692f',
  warning: '#8a4b00',
  error: '#b3123b',
  info: '#0b5cad',
};

const DARK: typeof LIGHT = {
  page: '#12141a',
  paper: '#171a22',
  side: '#1b1f29',
  line: '#2c3240',
  field: '#6d7689',
  text: '#e8ebf2',
  quiet: '#a6aebf',
  primary: '#a9a3ff',
  success: '#6fd691',
  warning: '#f2b95c',
  error: '#ff94a8',
  info: '#84c1ff',
};

function theme(mode: 'light' | 'dark', colour: typeof LIGHT): RaThemeOptions {
  const ring = { outline: `2px solid ${colour.primary}`, outlineOffset: 2 };
  return {
    palette: {
      mode,
      primary: { main: colour.primary },
      success: { main: colour.success },
      warning: { main: colour.warning },
      error: { main: colour.error },
      info: { main: colour.info },
      divider: colour.line,
      text: { primary: colour.text, secondary: colour.quiet },
      background: { default: colour.page, paper: colour.paper },
      action: { hover: colour.side },
    },
    shape: { borderRadius: 8 },
    typography: {
      fontFamily: '"Inter Variable", system-ui, sans-serif',
      h1: { fontSize: '1.5rem', fontWeight: 700, letterSpacing: '-0.01em', lineHeight: 1.3 },
      h2: { fontSize: '0.9375rem', fontWeight: 600, lineHeight: 1.5 },
      h3: { fontSize: '0.875rem', fontWeight: 600, lineHeight: 1.5 },
      body1: { fontSize: '0.875rem' },
      body2: { fontSize: '0.8125rem' },
      button: { textTransform: 'none', fontWeight: 600, fontSize: '0.8125rem' },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: {
          ':focus-visible': ring,
          code: { fontFamily: 'ui-monospace, "Liberation Mono", Menlo, Consolas, monospace', fontSize: '0.95em' },
        },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { '&.Mui-focusVisible': ring } },
      },
      MuiButton: {
        defaultProps: { disableElevation: true, variant: 'outlined' },
        styleOverrides: {
          root: { whiteSpace: 'nowrap', padding: '4px 12px', borderRadius: 6, minWidth: 0, flexShrink: 0 },
          outlined: { color: colour.text, borderColor: `${colour.field}99` },
          sizeSmall: { padding: '1px 9px' },
        },
      },
      MuiLink: { defaultProps: { underline: 'hover' }, styleOverrides: { root: { fontWeight: 500 } } },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiDialog: { styleOverrides: { paper: { border: `1px solid ${colour.line}` } } },
      MuiMenu: { styleOverrides: { paper: { border: `1px solid ${colour.line}` } } },
      MuiCard: { defaultProps: { variant: 'outlined' } },
      MuiAlert: { styleOverrides: { root: { padding: '2px 14px', overflowWrap: 'anywhere' } } },
      MuiOutlinedInput: {
        defaultProps: { size: 'small' },
        styleOverrides: {
          root: { borderRadius: 6 },
          input: { paddingTop: 6.5, paddingBottom: 6.5, '&::placeholder': { color: colour.quiet, opacity: 1 } },
          multiline: { '& textarea': { padding: 0 }, paddingTop: 7, paddingBottom: 7 },
          notchedOutline: { borderColor: `${colour.field}99` },
        },
      },
      MuiMenuItem: {
        defaultProps: { dense: true },
        styleOverrides: { root: { '&.Mui-focusVisible': { outlineOffset: -2 } } },
      },
      MuiTab: {
        styleOverrides: {
          root: { minHeight: 42, minWidth: 0, padding: '0 12px', '&.Mui-focusVisible': { outlineOffset: -2 } },
        },
      },
      MuiTabs: { styleOverrides: { root: { minHeight: 42, borderBottom: `1px solid ${colour.line}` } } },
      MuiTable: { styleOverrides: { root: { '& tbody tr:last-child td': { border: 0 } } } },
      MuiTableSortLabel: { styleOverrides: { icon: { fontSize: 13, marginInline: 2 } } },
      MuiTableCell: {
        styleOverrides: {
          root: { borderColor: colour.line },
          alignRight: { fontVariantNumeric: 'tabular-nums', '& + .MuiTableCell-alignLeft': { paddingLeft: 24 } },
          head: { fontWeight: 600, fontSize: '0.75rem', color: colour.quiet, lineHeight: 1.3 },
          sizeSmall: { padding: '8px', '&:first-of-type': { paddingLeft: 16 }, '&:last-of-type': { paddingRight: 16 } },
        },
      },
    },
  };
}

export const lightTheme = theme('light', LIGHT);
export const darkTheme = theme('dark', DARK);
