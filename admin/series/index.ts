import { SeriesList } from './series-list.tsx';
import { SeriesShow } from './series-show.tsx';

export const series = { name: 'series', list: SeriesList, show: SeriesShow };
