import { alpha, Box, type Theme, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Calendar } from '../../rules/base/days/calendar.ts';
import { type Day, daysOf, isWeekend } from '../../rules/base/days/day.ts';
import { firstDay, type Month, spanOf } from '../../rules/base/days/month.ts';
import { monthTitle, weekday } from '../language/format.ts';

const A_WEEK = daysOf({ from: '2024-01-01' as Day, to: '2024-01-07' as Day });

export const MARKS = {
  off: ({ palette }: Theme) => ({
    color: palette.error.main,
    bgcolor: alpha(palette.error.main, 0.1),
    fontWeight: 700,
  }),
  working: ({ palette }: Theme) => ({
    color: palette.success.main,
    bgcolor: alpha(palette.success.main, 0.1),
    fontWeight: 700,
  }),
  banking: ({ palette }: Theme) => ({
    color: palette.warning.main,
    bgcolor: alpha(palette.warning.main, 0.1),
    fontWeight: 700,
  }),
  weekend: ({ palette }: Theme) => ({ color: palette.text.secondary, bgcolor: palette.action.hover }),
  plain: () => ({}),
};

function markOf(calendar: Calendar, date: Day): keyof typeof MARKS {
  const isWorking = calendar.is('working', date);
  if (isWorking !== calendar.is('banking', date)) return 'banking';
  if (isWorking === isWeekend(date)) return isWorking ? 'working' : 'off';
  return isWorking ? 'plain' : 'weekend';
}

/** A picture of the table beside it, which is what a screen reader and the keyboard use. */
export function MonthGrid({
  month,
  calendar,
  today,
  onDay,
}: {
  month: Month;
  calendar: Calendar;
  today: Day;
  onDay?(date: Day): void;
}): ReactNode {
  const firstColumn = ((new Date(firstDay(month)).getUTCDay() + 6) % 7) + 1;
  return (
    <Box aria-hidden>
      <Typography sx={{ fontWeight: 600, fontSize: 13, mb: 0.5 }}>{monthTitle(month)}</Typography>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: 'repeat(7, 1fr)',
          gap: '1px',
          textAlign: 'center',
          fontSize: 11.5,
          lineHeight: '20px',
        }}
      >
        {A_WEEK.map((date) => (
          <Box key={date} sx={{ color: 'text.secondary' }}>
            {weekday(date).slice(0, 2)}
          </Box>
        ))}
        {daysOf(spanOf(month)).map((date, index) => (
          <Box
            key={date}
            title={calendar.exceptions.get(date)?.name}
            onClick={onDay && (() => onDay(date))}
            sx={[
              MARKS[markOf(calendar, date)],
              { borderRadius: 0.5, cursor: onDay && 'pointer' },
              index === 0 && { gridColumnStart: firstColumn },
              date === today && { outline: '2px solid', outlineColor: 'primary.main' },
            ]}
          >
            {index + 1}
          </Box>
        ))}
      </Box>
    </Box>
  );
}
