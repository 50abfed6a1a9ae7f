import type { ComponentType, ReactNode } from 'react';
import { Resource, useCanAccess, useResourceContext } from 'react-admin';
import { useLanguage } from '../language/language.ts';
import { Loading } from '../parts/loaded.tsx';
import { Denied } from './dead-ends.tsx';

/** What a folder's `index.ts` exports for each of its resources. */
export type Screens = { name: string } & Partial<Record<'list' | 'show' | 'edit' | 'create', ComponentType>>;

/** A screen follows the language, and is shown to the roles that may take its action. */
export function screen(Content: ComponentType, action = 'list'): () => ReactNode {
  return function Screen(): ReactNode {
    useLanguage();
    const { canAccess, isPending } = useCanAccess({ action, resource: useResourceContext() ?? 'overview' });
    if (isPending) return <Loading />;
    return canAccess ? <Content /> : <Denied />;
  };
}

export function resourceOf({ name, ...screens }: Screens): ReactNode {
  const guarded = Object.entries(screens).map(([view, Content]) => [
    view,
    screen(Content, view === 'create' ? view : 'list'),
  ]);
  return <Resource key={name} name={name} {...Object.fromEntries(guarded)} />;
}
