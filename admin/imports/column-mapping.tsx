import { Alert, Box, Stack, Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { useController, useWatch } from 'react-hook-form';
import type { ImportView } from '../../api/views/import.ts';
import { type Choices, type Direction, StatementColumn } from '../../imports/model/choices.ts';
import { readSample } from '../../imports/statements/read-sample.ts';
import { fold } from '../../imports/table/fold.ts';
import { letterOf } from '../../imports/table/sheet.ts';
import { withoutBlanks } from '../forms/form-hooks.ts';
import { Labelled } from '../forms/labelled.tsx';
import { sentence } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { Muted } from '../parts/panel.tsx';
import { NativeSelect, type Option } from '../parts/picker.tsx';
import { CHOICE_GRID } from './choice-inputs.tsx';
import { DIRECTION_NAMES, USE_NAMES, type Use } from './column-names.ts';
import { placeInWords } from './import-words.tsx';
import { SampleLines } from './sample-lines.tsx';

type Preview = NonNullable<ImportView['preview']>;

/** A statement has one sum or two sides. */
const RULES_OUT: Partial<Record<Use, string[]>> = {
  amount: ['debit', 'credit'],
  debit: ['amount'],
  credit: ['amount'],
};
const [MOST_MARKS, MOST_FAULTS] = [6, 4];

/** By its heading where only it has that one, since a letter may also be another column's heading. */
function nameOf(headings: string[], index: number): string {
  const heading = fold(headings[index] ?? '');
  const isOwn = heading && heading.length < 80 && headings.filter((other) => fold(other) === heading).length === 1;
  return isOwn ? String(headings[index]).replace(/\s+/g, ' ') : letterOf(index);
}

/** A statement is often wider than the screen. */
function scrollToDoubt(table: HTMLDivElement | null): void {
  const cell = table?.querySelector('.Mui-error')?.closest('th');
  if (table && cell) table.scrollLeft = cell.offsetLeft - (table.clientWidth - cell.offsetWidth) / 2;
}

function MarkInputs({ marks }: { marks: [string, Direction | undefined][] }): ReactNode {
  const { field } = useController({ name: 'directions' });
  const options: Option[] = [['', t('Not chosen', 'Не обрано')], ...optionsOf(DIRECTION_NAMES)];
  return (
    <Box sx={CHOICE_GRID}>
      {marks.slice(0, MOST_MARKS).map(([mark, meaning]) => (
        <Labelled key={mark} fault={undefined} label={t(`“${mark}” means`, `«${mark}» означає`)}>
          {(ids) => (
            <NativeSelect
              value={meaning ?? ''}
              options={options}
              inputProps={ids}
              onChange={({ target }) => field.onChange({ ...field.value, [mark]: target.value })}
            />
          )}
        </Labelled>
      ))}
    </Box>
  );
}

/** `children` are the other choices that change the sums, which stand between the sample and what is made of it. */
export function ColumnMapping({
  sample,
  layout,
  children,
}: Required<Pick<Preview, 'sample'>> & Pick<Preview, 'layout'> & { children: ReactNode }): ReactNode {
  const [columns, ignored] = [
    useController({ name: 'columns' }).field,
    useController({ name: 'ignoredColumns' }).field,
  ];
  const choices = withoutBlanks(useWatch()) as Choices;
  const { uses, marks, lines, faults } = readSample(sample, layout, choices);
  const { headings, rows } = sample;
  const shown = [...headings.keys()].filter((index) => uses[index] || rows.some(({ cells }) => cells[index]));

  function choose(index: number, use: Use | ''): void {
    const kept = Object.keys(choices.columns ?? {}).flatMap((name) => {
      const at = uses.indexOf(name as Use);
      return at < 0 || at === index || (use && RULES_OUT[use]?.includes(name)) ? [] : [[name, nameOf(headings, at)]];
    });
    const isIgnored = (at: number) => (at === index ? use : uses[at]) === 'ignored';
    const added = use && use !== 'ignored' ? [[use, nameOf(headings, index)]] : [];
    columns.onChange(Object.fromEntries([...kept, ...added]));
    ignored.onChange([...headings.keys()].filter(isIgnored).map((at) => nameOf(headings, at)));
  }

  function select(index: number): ReactNode {
    const [letter, use] = [letterOf(index), uses[index]];
    const offered = new Set<Use>([...StatementColumn.options, 'ignored', ...(use ? [use] : [])]);
    return (
      <NativeSelect
        value={use ?? ''}
        options={[['', '—'], ...[...offered].map((one): Option => [one, pick(USE_NAMES[one])])]}
        error={faults.some(({ column }) => column === letter)}
        inputProps={{ 'aria-label': t(`Column ${letter}`, `Стовпець ${letter}`) }}
        onChange={({ target }) => choose(index, target.value as Use | '')}
        sx={{ typography: 'body2', width: 1, minWidth: 165, mt: 0.5 }}
      />
    );
  }

  const doubts = new Map(faults.toReversed().map((fault) => [fault.column ?? fault.text.en, fault]));
  return (
    <Stack spacing={2}>
      <Muted>
        {t(
          'For a bank statement, say what each column holds. Once the file is applied, the next of this layout is read the same way.',
          'Для банківської виписки вкажіть, що в кожному стовпці. Коли файл буде застосовано, наступний у цьому форматі прочитається так само.',
        )}
      </Muted>
      <TableContainer ref={scrollToDoubt} sx={{ border: 1, borderColor: 'divider', borderRadius: 1 }}>
        <Table size="small" aria-label={t('Rows of the file', 'Рядки файлу')} sx={{ whiteSpace: 'nowrap' }}>
          <TableHead>
            <TableRow>
              {shown.map((index) => (
                <TableCell key={index}>
                  <div>{[...new Set([letterOf(index), headings[index]])].filter(Boolean).join(' · ')}</div>
                  {select(index)}
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.map(({ number, cells }) => (
              <TableRow key={number}>
                {shown.map((index) => (
                  <TableCell key={index} sx={{ maxWidth: 260, overflow: 'hidden', textOverflow: 'ellipsis' }}>
                    {cells[index]}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
      {marks.length > 0 && <MarkInputs marks={marks} />}
      {children}
      {doubts.size > 0 && (
        <Alert severity="warning" role="status">
          {[...doubts]
            .reverse()
            .slice(0, MOST_FAULTS)
            .map(([key, fault]) => (
              <div key={key}>{[fault.row && placeInWords(fault), sentence(fault.text)].filter(Boolean).join(': ')}</div>
            ))}
        </Alert>
      )}
      {lines.length > 0 && <SampleLines lines={lines} />}
    </Stack>
  );
}
