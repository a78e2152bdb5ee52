// The script of `report.html`. The build bundles it into `../script.js`.
import type { ReportCohort } from '../report-data.ts';
import { enablePicture } from './group-picture.ts';
import { enableSearch } from './search.ts';
import { enableSorting } from './sorting.ts';

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const cohorts: ReportCohort[] = JSON.parse(byId('data').textContent);

enableSorting(byId('cohorts'));
enableSearch(cohorts, { input: byId('search'), status: byId('search-status'), list: byId('found') });
enablePicture(cohorts, { select: byId('chosen'), canvas: byId('picture'), caption: byId('picture-caption') });
