import { Box, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Condition } from '../../rules/formula/conditions/condition.ts';
import { t } from '../language/language.ts';
import { conditionInWords } from '../offers/condition-words.ts';
import { Picker } from '../parts/picker.tsx';
import { ComparisonBuilder } from './comparison-builder.tsx';
import { asEntries, asList, type Control, fieldOf, itemOf, type Spot } from './control.ts';
import { FindingsAt } from './findings.tsx';
import { INSET } from './groups.tsx';
import { AddButton, RemoveButton } from './lists.tsx';

const UNCHOSEN = { fact: '', operator: 'equal', value: '' };
const LINE = { gap: 0.75, flexWrap: 'wrap', alignItems: 'flex-start' };

const joinOf = (value: unknown) => (['all', 'any'] as const).find((join) => join in asEntries(value));

function Parts({ spot }: { spot: Spot }): ReactNode {
  const add = (part: unknown) => spot.set([...asList(spot.value), part]);
  return (
    <Stack spacing={1} sx={{ ...INSET, mt: 1 }}>
      {asList(spot.value).map((_, index) => {
        const part = itemOf(spot, index, `${t('Condition', 'Умова')} ${index + 1}`);
        return <Node key={part.path} spot={part} removable />;
      })}
      <FindingsAt path={spot.path} />
      <Stack direction="row" spacing={1}>
        <AddButton label={t('Add a condition', 'Додати умову')} onClick={() => add(UNCHOSEN)} />
        <AddButton label={t('Add a group', 'Додати групу')} onClick={() => add({ any: [UNCHOSEN] })} />
      </Stack>
    </Stack>
  );
}

/** A "not" is a switch on the condition that it holds. */
function Node({ spot, removable = false }: { spot: Spot; removable?: boolean }): ReactNode {
  const isNegated = 'not' in asEntries(spot.value);
  const inner = isNegated ? fieldOf(spot, 'not', spot.label) : spot;
  const join = joinOf(inner.value);
  const joins = [
    ['all', t('all of these', 'усі з цих умов')],
    ['any', t('any of these', 'хоча б одна з цих умов')],
  ] as const;
  const isTwiceNegated = 'not' in asEntries(inner.value);
  return (
    <Box role="group" aria-label={spot.label} data-path={spot.path}>
      <Stack direction="row" sx={LINE}>
        <Picker
          label={t('Sense', 'Зміст')}
          value={isNegated ? 'not' : ''}
          options={[
            ['', t('If', 'Якщо')],
            ['not', t('If not', 'Якщо не')],
          ]}
          onChange={(not) => spot.set(not ? { not: spot.value } : inner.value)}
        />
        {join && (
          <Box sx={{ flex: 1 }}>
            <Picker
              label={t('Group', 'Група')}
              value={join}
              options={joins}
              onChange={(chosen) => inner.set({ [chosen]: asEntries(inner.value)[join] })}
            />
          </Box>
        )}
        {!join && (isTwiceNegated ? <Node spot={inner} /> : <ComparisonBuilder spot={inner} />)}
        {removable && <RemoveButton spot={spot} />}
      </Stack>
      {join && <Parts spot={fieldOf(inner, join, spot.label)} />}
      {!isTwiceNegated && <FindingsAt path={inner.path} deep={!join} />}
    </Box>
  );
}

function ConditionBuilder(given: Spot): ReactNode {
  const spot = { ...given, value: given.value ?? UNCHOSEN };
  const isGroup = joinOf(asEntries(spot.value).not ?? spot.value);
  return (
    <Stack spacing={1}>
      <Node spot={spot} />
      {!isGroup && (
        <AddButton
          label={t('Add a condition', 'Додати умову')}
          onClick={() => spot.set({ all: [spot.value, UNCHOSEN] })}
        />
      )}
    </Stack>
  );
}

export const condition: Control = {
  wide: true,
  Edit: ConditionBuilder,
  read(value, { labelOf }) {
    const { data } = Condition.safeParse(value);
    return [{ under: [], text: data ? conditionInWords(labelOf, data) : t('unfinished', 'не завершено') }];
  },
  blank: () => UNCHOSEN,
};
