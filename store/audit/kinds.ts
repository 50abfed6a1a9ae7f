export const ACTOR_KINDS = ['user', 'token', 'command', 'consumer'] as const;

export const AREAS = [
  'contract',
  'consumer',
  'series',
  'calendar',
  'offer',
  'law',
  'clock',
  'supplier',
  'user',
  'token',
] as const;
export type Area = (typeof AREAS)[number];
