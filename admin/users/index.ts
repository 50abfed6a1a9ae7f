import { Users } from './users.tsx';

export const users = { name: 'users', list: Users };
