import './JobChooser.css';
import { type ReactElement, useState } from 'react';
import type { Op, StepInput } from '../../shared/recipe/recipe.ts';
import { formatList } from '../ui/format.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { ALL_OPS, STEP_CATALOG } from './catalog.ts';
import { searchJobs } from './search-jobs.ts';
import { addStep, placeFor } from './step-order.ts';

const MAIN_OPS = ALL_OPS.filter((op) => STEP_CATALOG[op].group === 'main');
const MORE_OPS = ALL_OPS.filter((op) => (STEP_CATALOG[op].group ?? 'main') !== 'main');

/** Every job, the four main ones first. Choosing one adds its step. */
export function JobChooser({ recipe, onChange }: Pick<WorkspaceProps, 'recipe' | 'onChange'>): ReactElement {
  const [search, setSearch] = useState('');
  const isSearching = search.trim() !== '';
  const more = isSearching ? searchJobs(search) : MORE_OPS;
  const choose = (op: Op): void => onChange(addStep(recipe, op));
  const cards = (ops: Op[]): ReactElement[] =>
    ops.map((op) => (
      <JobCard key={op} op={op} replaces={placeFor(recipe.steps, op).replaces} onChoose={() => choose(op)} />
    ));
  return (
    <div className="job-chooser stack">
      <ul className="job-chooser-main" aria-label="Main jobs">
        {cards(MAIN_OPS)}
      </ul>
      <div className="job-chooser-search cluster">
        <span className="eyebrow">More jobs</span>
        <input
          className="input"
          type="search"
          aria-label="Search the jobs"
          placeholder="Search: combine, differences…"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            if (isSearching && more.length > 0) choose(more[0]);
          }}
        />
      </div>
      <ul className="job-chooser-more" aria-label="More jobs">
        {cards(more)}
      </ul>
      <p className="muted" role="status">
        {more.length === 0 && `No job fits “${search.trim()}”. Try another word.`}
      </p>
    </div>
  );
}

function JobCard({ op, replaces, onChoose }: { op: Op; replaces: StepInput[]; onChoose(): void }): ReactElement {
  const { title, term, description, icon: Icon, group } = STEP_CATALOG[op];
  const replaced = formatList(replaces.map((step) => `“${STEP_CATALOG[step.op].title}”`));
  return (
    <li>
      <button type="button" className="job-choice" onClick={onChoose}>
        <Icon size={20} aria-hidden />
        <span>
          <strong>{title}</strong> {group === 'main' && <span className="muted small">{term}</span>}{' '}
          <span className="job-choice-text muted small">{replaced ? `In place of ${replaced}.` : description}</span>
        </span>
      </button>
    </li>
  );
}
