// The bucket's layout. The stack and the handlers both take their key names from here.
import { sha256 } from '#platform';

export const PREFIX = {
  incoming: 'incoming/',
  scheduled: 'scheduled/',
  config: 'config/',
  work: 'work/',
  results: 'results/',
  status: 'status/',
} as const;

export const SETTINGS_KEY = `${PREFIX.config}settings.json`;
export const CATALOGUE_KEY = `${PREFIX.config}courses.csv`;
export const SCHEDULED_EXPORT = 'scheduled';
const LONGEST_FOLDER = 100;

/** An upload's folder under `results/`: its name, with what could act as a path percent-encoded. */
export function exportFolder(name: string): string {
  const escaped = name.replace(
    /[%/\\\p{Cc}]|^\.|^s(?=cheduled$)/gu,
    (letter) => `%${letter.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`,
  );
  const letters = [...escaped];
  if (letters.length <= LONGEST_FOLDER) return escaped;
  return `${letters.slice(0, LONGEST_FOLDER).join('')}-${sha256().update(name).digest().toString('hex').slice(0, 12)}`;
}

export function resultsPrefix(folder: string, job: string): string {
  return `${PREFIX.results}${folder}/${job}/`;
}

export function folderOfResults(results: string): string {
  return results.split('/')[1];
}

/** The name that an export had before a browser or a desktop made it `marks (1).zip` or `marks - Copy.zip`. */
export function originalFolder(folder: string): string {
  return folder.replace(/(?<=.)( ?\(\d{1,2}\)| - Copy| copy)+(?=\.\w+$)/, '');
}

/** The register of the books under an export's name. It lies among the results, and lasts as long. */
export const editionKey = {
  all: (folder: string): string => `${PREFIX.results}${originalFolder(folder)}/editions/`,
  entry: (folder: string, book: string, position: number | '*'): string =>
    `${editionKey.all(folder)}${book}-${position}.json`,
  /** The jobs of earlier releases, which kept no register. */
  unregistered: (folder: string): string => `${PREFIX.results}${folder}/editions/unregistered.json`,
};

export function latestKey(folder: string): string {
  return `${PREFIX.results}${folder}/latest.json`;
}

/** Cohorts go by their position in the manifest, so that no user's text is in a message. */
export const workKey = {
  manifest: (job: string): string => `${PREFIX.work}${job}/manifest.json`,
  rejected: (job: string): string => `${PREFIX.work}${job}/rejected.json`,
  cohort: (job: string, cohort: number | '*'): string => `${PREFIX.work}${job}/cohorts/${cohort}.json`,
  grouping: (job: string, cohort: number | '*'): string => `${PREFIX.work}${job}/groupings/${cohort}.json`,
  results: (job: string): string => `${PREFIX.work}${job}/results/`,
  result: (job: string, cohort: number | '*'): string => `${workKey.results(job)}${cohort}.json`,
  failures: (job: string): string => `${PREFIX.work}${job}/failures/`,
  failure: (job: string, attempt: string, cohort: number | '*'): string =>
    `${workKey.failures(job)}${attempt}-${cohort}.json`,
  claim: (job: string, solved: number | '*', turn: number | '*'): string =>
    `${PREFIX.work}${job}/claims/${solved}-${turn}.json`,
  announced: (job: string, solved: number | '*'): string => `${PREFIX.work}${job}/announced/${solved}.json`,
};

/** How far each event and job has come, which `broadsheet submit` watches. These hold counts and key names only. */
export const statusKey = {
  receipt: (token: string): string => `${PREFIX.status}uploads/${token}.json`,
  /** Which job an event became, so that the same event again becomes the same job. */
  decision: (event: string): string => `${PREFIX.status}events/${event}.json`,
  /** Which job holds an edition's number while it runs. */
  reservations: (book: string): string => `${PREFIX.status}books/${book}/`,
  reservation: (book: string, edition: number | '*', turn: number | '*'): string =>
    `${statusKey.reservations(book)}${edition}-${turn}.json`,
  /** The cohorts that have been reported done. These outlast the work files, whose loss they show. */
  reports: (job: string): string => `${PREFIX.status}jobs/${job}/done/`,
  report: (job: string, attempt: string, cohort: number | '*'): string =>
    `${statusKey.reports(job)}${attempt}-${cohort}.json`,
  progress: (job: string): string => `${PREFIX.status}jobs/${job}/progress.json`,
  ended: (job: string, attempt: string): string => `${PREFIX.status}jobs/${job}/ended-${attempt}.json`,
};
