import { useSyncExternalStore } from 'react';
import type { Language, Phrase } from '../../rules/base/language.ts';

const CHOICE = 'strum-language';

function preferred(): Language {
  const wanted = [localStorage.getItem(CHOICE) ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2));
  return wanted.find((code) => code === 'uk' || code === 'en') ?? 'en';
}

let current = preferred();
const listeners = new Set<() => void>();
document.documentElement.lang = current;

export const language = (): Language => current;

export function setLanguage(chosen: Language): void {
  current = chosen;
  localStorage.setItem(CHOICE, chosen);
  document.documentElement.lang = chosen;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Draws a component, and so all under it, anew when the language is switched. What was typed stays. */
export const useLanguage = (): Language => useSyncExternalStore(subscribe, language);

/** Each text stands beside its translation, so neither can be missing. */
export const t = (en: string, uk: string): string => (current === 'en' ? en : uk);
export const pick = (phrase: Phrase): string => phrase[current];

/** A key that has no name, such as one that an offer made up, stands for itself. */
export function nameIn(names: Record<string, Phrase>, key: string): string {
  const name = Object.hasOwn(names, key) ? names[key] : undefined;
  return name ? pick(name) : key;
}
