import * as z from 'zod';
import { FORMATS } from '../publish/options.ts';
import { FIELDS } from '../read/options.ts';
import { ALGORITHMS } from '../solve/options.ts';
import { gradingSchema } from './grading-schema.ts';
import { decimal, flag, oneOf, text, whole } from './setting-types.ts';
import { tableSchema } from './table-schema.ts';

const aco = z
  .strictObject({
    ants: whole(1, 10_000).default(10),
    iterations: whole(1, 1e6).default(100),
    alpha: decimal(0, 10).default(0).describe("The power of a student's course count."),
    beta: decimal(0, 10).default(1).describe('The power of the pheromone.'),
    evaporation: decimal(0, 1).default(0.02),
    minPheromone: decimal(1e-6, 1e6).default(0.1),
    maxPheromone: decimal(1e-6, 1e6).default(10),
  })
  .refine(
    ({ minPheromone, maxPheromone }) => minPheromone <= maxPheromone,
    'must have minPheromone at most maxPheromone',
  );

const ga = z.strictObject({
  population: whole(2, 10_000).default(200),
  crossover: oneOf(['any', 'one-point', 'two-point', 'uniform']).default('any'),
  crossoverRate: decimal(0, 1).default(0.5),
  mutationRate: decimal(0, 1).default(0.5),
  tournament: whole(1, 100).default(3),
  patience: whole(1, 1e6).default(20).describe('Generations without improvement after which it stops.'),
});

/** All but the check of an encoding's name, whose tables would slow the start of the officer's page. */
export const settingsShape = z.strictObject(
  {
    $schema: z.string().optional(),
    algorithm: oneOf(ALGORITHMS).default('aco-tabu'),
    columns: oneOf(['fixed', 'dynamic'])
      .default('fixed')
      .describe('Limit new and old courses separately, or their total.'),
    maxNew: whole(1, 1000).default(13).describe('New courses on a sheet, under the fixed rule.'),
    maxOld: whole(0, 1000).default(13).describe('Old courses on a sheet, under the fixed rule.'),
    maxColumns: whole(1, 1000).default(26).describe('Courses on a sheet, under the dynamic rule.'),
    objective: oneOf(['groups', 'pages']).default('groups').describe('What to have fewest of.'),
    rowsPerPage: whole(1, 100_000).default(25),
    runs: whole(1, 1000).default(10).describe('Independent runs per cohort.'),
    seed: whole(0, Number.MAX_SAFE_INTEGER).default(1),
    timeLimit: decimal(0.001, 86_400).optional().describe("Seconds for each cohort's runs and bound together."),
    threads: whole(1, 256).optional().describe('All cores by default. Has no effect in the bucket.'),
    formats: z.array(oneOf(FORMATS), { error: 'must be a list' }).default([...FORMATS]),
    courses: z.string().optional().describe('The path of a catalogue, from this file. Has no effect in the bucket.'),
    institution: text.optional().describe('Printed at the top of each page.'),
    headings: z
      .array(text, { error: 'must be a list' })
      .max(4, 'must list at most 4')
      .optional()
      .describe('Printed under it, such as the faculty and the department.'),
    grading: gradingSchema.optional().describe('Works out grades, GPAs and standing.'),
    date: text.max(30, 'must have 30 characters at most').optional().describe('Printed on each page of this edition.'),
    draft: flag.optional().describe('Marks each page as a draft.'),
    revise: flag
      .optional()
      .describe('Revises the last result: in the bucket, of the same export; else, in the output folder.'),
    withdraw: z
      .array(text, { error: 'must be a list' })
      .optional()
      .describe('The courses, or the ids of the cohorts, that a revision is meant to take out of the book.'),
    signatures: z
      .array(text, { error: 'must be a list' })
      .max(6, 'must list at most 6')
      .default(['Examinations Officer', 'Head of Department', 'Dean'])
      .describe('Who signs each page.'),
    encoding: text.optional(),
    headers: z
      .partialRecord(z.enum(FIELDS), text.nullable())
      .default({})
      .describe('The header to take for a field; null for none.'),
    details: z
      .array(text, { error: 'must be a list' })
      .default([])
      .describe('Headers of more per-student columns to print.'),
    level: whole(0, 13).optional().describe('The level, where the export gives none.'),
    programme: text.optional().describe('The programme, where the export gives none.'),
    session: text.optional().describe('The session to print, where the export gives none.'),
    semester: text.optional().describe('The semester to print, where the export gives none.'),
    units: z
      .record(text, decimal(0, 1000).multipleOf(0.001, 'must have three decimal places at most'), {
        error: 'must give the units of each course by its code, as in {"GEO101": 3}',
      })
      .optional()
      .describe("Each course's units, by its code. They win over those in the files."),
    semesters: z
      .array(text, { error: 'must be a list' })
      .max(200, 'must list at most 200')
      .optional()
      .describe('Names of semesters or sessions, the earliest first, where the names do not tell their order.'),
    tables: z.array(tableSchema, { error: 'must be a list' }).optional().describe('Overrules how tables are read.'),
    strict: flag.optional().describe('Makes each guessed layout a question, so that no guess can become an edition.'),
    aco: aco.prefault({}),
    ga: ga.prefault({}),
  },
  { error: 'must be a JSON object' },
);
