import { createTheme, type Theme, type ThemeOptions } from '@mui/material';
import { darkTheme, lightTheme } from '../../admin/shell/theme.ts';

const PHONE = '@media (max-width: 599px)';

/** A row becomes a block: its texts one under another, and each figure beside its column's title. */
const stackedTable = ({ palette }: Theme) => ({
  '&, & tbody, & td': { display: 'block' },
  '& thead, && td:empty': { display: 'none' },
  '& tbody tr': { display: 'block', padding: '10px 16px' },
  '& tbody tr + tr': { borderTop: `1px solid ${palette.divider}` },
  '&& td.MuiTableCell-root': { border: 0, padding: '1px 0', whiteSpace: 'normal', overflowWrap: 'anywhere' },
  '& td.MuiTableCell-alignRight::before': {
    content: 'attr(data-title)',
    float: 'left',
    marginRight: 12,
    color: palette.text.secondary,
  },
});

/** The console's look, with room for a thumb. */
function forConsumers(options: ThemeOptions): Theme {
  const theme = createTheme(options);
  return createTheme(theme, {
    typography: { body1: { fontSize: '0.9375rem' }, body2: { fontSize: '0.875rem' }, h2: { fontSize: '1rem' } },
    components: {
      MuiButton: { styleOverrides: { root: { fontSize: '0.875rem', [PHONE]: { minHeight: 40 } } } },
      // Safari zooms in on an input whose text is any smaller.
      MuiOutlinedInput: { styleOverrides: { input: { [PHONE]: { fontSize: 16 } } } },
      MuiDialog: {
        styleOverrides: {
          paper: { [PHONE]: { '&&': { margin: 8, width: '100%', maxHeight: 'calc(100% - 16px)' } } },
        },
      },
      MuiTable: { styleOverrides: { root: { [PHONE]: stackedTable(theme) } } },
    },
  });
}

export const THEMES = { light: forConsumers(lightTheme), dark: forConsumers(darkTheme) };
