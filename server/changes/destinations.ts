// Apply makes missing folders. It must not make again one that the preview saw: its drive may only be unplugged.
import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import { systemCode } from '../work/disk-problems.ts';
import type { Change, Destinations } from './change.ts';
import { realDisk } from './real-disk.ts';
import { applyRefusals } from './refusals.ts';
import { Survey } from './survey.ts';

const noteIn = (job: string): string => path.join(job, 'destinations.json');

export function noteDestinations(job: string, changes: Change[]): void {
  const survey = new Survey({ disk: realDisk, folder: job }, applyRefusals('source-changed'));
  for (const change of changes) {
    try {
      if (change.kind !== 'trash' && change.to !== undefined) survey.placeOf(change.to);
    } catch (error) {
      // Apply will meet the same trouble, and say what it is.
      if (!(error instanceof ProblemError || systemCode(error))) throw error;
    }
  }
  const { drives, folders } = survey.folders();
  fs.writeFileSync(noteIn(job), JSON.stringify({ drives, folders }), { mode: 0o600 });
}

export const notedDestinations = (job: string): Destinations | undefined =>
  fs.existsSync(noteIn(job)) ? JSON.parse(fs.readFileSync(noteIn(job), 'utf8')) : undefined;
