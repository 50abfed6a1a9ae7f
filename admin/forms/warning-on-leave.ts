import { useEffect, useRef } from 'react';
import { useBlocker } from 'react-router-dom';
import { t } from '../language/language.ts';

/** Asks before a link or a reload drops what was typed. Returns the way to leave without being asked. */
export function useWarningOnLeave(hasWork: boolean): () => void {
  const isLetGo = useRef(false);
  useBlocker(({ nextLocation }) => {
    if (!hasWork || isLetGo.current || nextLocation.pathname === '/login') return false;
    return !confirm(t('Leave, and lose what you have typed?', 'Піти зі сторінки й утратити введене?'));
  });
  useEffect(() => {
    const warn = (event: Event) => hasWork && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [hasWork]);
  return () => {
    isLetGo.current = true;
  };
}
