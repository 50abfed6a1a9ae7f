import CalendarTodayOutlined from '@mui/icons-material/CalendarTodayOutlined';
import { IconButton, InputAdornment } from '@mui/material';
import { type ReactNode, useRef } from 'react';
import { useWrappedSource } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { readDay } from '../../rules/base/parse/day.ts';
import { day } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { InputProps } from './labelled.tsx';
import { ParsedInput } from './parsed-input.tsx';

/** The browser's own date field follows the browser's language and not the page's, so only its calendar is used. */
export function DayInput(props: InputProps): ReactNode {
  const name = useWrappedSource(props.name);
  const [{ setValue }, value] = [useFormContext(), useWatch({ name })];
  const calendar = useRef<HTMLInputElement>(null);
  const endAdornment = (
    <InputAdornment position="end">
      <input
        type="date"
        ref={calendar}
        value={value ?? ''}
        onChange={({ target }) => setValue(name, target.value, { shouldValidate: true, shouldDirty: true })}
        style={{ position: 'absolute', left: 0, bottom: 0, width: 0, visibility: 'hidden' }}
      />
      <IconButton
        size="small"
        edge="end"
        tabIndex={-1}
        aria-label={t('Calendar', 'Календар')}
        onClick={() => calendar.current?.showPicker()}
      >
        <CalendarTodayOutlined sx={{ fontSize: 16 }} />
      </IconButton>
    </InputAdornment>
  );
  return (
    <ParsedInput
      {...props}
      parse={readDay}
      format={day}
      placeholder={t('DD.MM.YYYY', 'ДД.ММ.РРРР')}
      endAdornment={endAdornment}
    />
  );
}
