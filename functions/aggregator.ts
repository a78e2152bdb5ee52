import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { aggregate } from '../lib/pipeline/aggregate.ts';
import { processBatch } from './batch.ts';
import { deployedServices, type Services } from './services.ts';
import { count, logger } from './telemetry.ts';

export function aggregator(event: SQSEvent, services: Services): Promise<SQSBatchResponse> {
  return processBatch(
    event,
    services,
    ({ job }) => job,
    async (messages) => {
      for (const { type, job, cohort } of messages)
        if (type === 'solve') logger.error('Cohort given up', { job, cohort });
      const summary = await aggregate(messages, services);
      if (!summary) return;
      logger.info('Job published', { job: summary.job, status: summary.status, totals: summary.totals });
      count({ complete: 'JobsComplete', partial: 'JobsPartial', failed: 'JobsRefused' }[summary.status]);
    },
  );
}

export const handler = (event: SQSEvent): Promise<SQSBatchResponse> => aggregator(event, deployedServices());
