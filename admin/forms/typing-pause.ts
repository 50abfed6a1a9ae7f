import { useEffect, useState } from 'react';

/** The text as it stood when it last stopped changing. */
export function useOnceTypingPauses(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 250);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
