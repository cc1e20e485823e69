import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { Report, ReportOf } from '../../shared/api/reports.ts';

export interface ReportProps<Kind extends Report['kind']> {
  job: Job;
  file: FileItem;
  report: ReportOf<Kind>;
}
