import { TaskList } from './task-list.tsx';

export const tasks = { name: 'tasks', list: TaskList };
