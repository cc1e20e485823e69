import './JobChooser.css';
import { type ReactElement, useState } from 'react';
import { withSelect } from '../select/with-select.ts';
import { formatList } from '../ui/format.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { STEP_CATALOG } from './catalog.ts';
import { ALL_JOBS, JOB_CARDS, type JobName, presetOf } from './presets.ts';
import { searchJobs } from './search-jobs.ts';
import { JOB_GROUPS } from './step-entry.ts';
import { addStep, placeFor } from './step-order.ts';

const jobsIn = (group: string): JobName[] => ALL_JOBS.filter((job) => JOB_CARDS[job].group === group);

/** Every job, the four main ones first. Choosing one adds its step. */
export function JobChooser({ recipe, onChange }: Pick<WorkspaceProps, 'recipe' | 'onChange'>): ReactElement {
  const [search, setSearch] = useState('');
  const isSearching = search.trim() !== '';
  const found = searchJobs(search);
  const choose = (job: JobName): void => {
    const { op, select = {} } = presetOf(job);
    onChange(withSelect(addStep(recipe, op), select));
  };
  const replacedBy = (job: JobName): string =>
    formatList(placeFor(recipe.steps, presetOf(job).op).replaces.map((step) => `“${STEP_CATALOG[step.op].title}”`));
  const cards = (jobs: JobName[]): ReactElement[] =>
    jobs.map((job) => <JobCard key={job} job={job} replaced={replacedBy(job)} onChoose={() => choose(job)} />);
  const groups = Object.entries(JOB_GROUPS).map(([group, heading]) => ({
    heading,
    isWide: false,
    jobs: jobsIn(group).filter((job) => !replacedBy(job)),
  }));
  // Jobs that would take a step's place stand apart, so that it is said once and none is chosen by mistake.
  const further = Object.keys(JOB_GROUPS).flatMap(jobsIn);
  const rivals = [...new Set(further.map(replacedBy))].filter(Boolean).map((replaced) => ({
    heading: `In place of ${replaced}`,
    isWide: true,
    jobs: further.filter((job) => replacedBy(job) === replaced),
  }));
  return (
    <div className="job-chooser stack">
      <ul className="job-chooser-main" aria-label="Main jobs">
        {cards(jobsIn('main'))}
      </ul>
      <div className="job-chooser-search cluster">
        <span className="eyebrow">More jobs</span>
        <input
          className="input"
          type="search"
          aria-label="Search the jobs"
          placeholder="Search: vlookup, total…"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            if (found.length > 0) choose(found[0]);
          }}
        />
      </div>
      <ul className={isSearching ? 'job-chooser-found' : 'job-chooser-groups'} aria-label="More jobs">
        {isSearching
          ? cards(found)
          : [...groups, ...rivals]
              .filter(({ jobs }) => jobs.length > 0)
              .map(({ heading, isWide, jobs }) => (
                <li key={heading} className={isWide ? 'job-chooser-rivals' : undefined}>
                  <h3 className="muted small">{heading}</h3>
                  <ul>{cards(jobs)}</ul>
                </li>
              ))}
      </ul>
      <p className="muted" role="status">
        {isSearching && found.length === 0 && `No job fits “${search.trim()}”. Try another word.`}
      </p>
    </div>
  );
}

function JobCard({ job, replaced, onChoose }: { job: JobName; replaced: string; onChoose(): void }): ReactElement {
  const { title, term, description, icon: Icon, group } = JOB_CARDS[job];
  return (
    <li>
      <button type="button" className="job-choice" title={description} onClick={onChoose}>
        <Icon size={20} aria-hidden />
        <span>
          <strong>{title}</strong> {group === 'main' && <span className="muted small">{term}</span>}{' '}
          <span className="job-choice-text muted small">{replaced ? `In place of ${replaced}.` : description}</span>
        </span>
      </button>
    </li>
  );
}
