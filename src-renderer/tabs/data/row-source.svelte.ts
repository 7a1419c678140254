import type { Page } from '@main/api/calls/data';
import type { InputOf } from '@main/api/contract';
import type { Cell } from '@main/api/dataset';
import type { Failure } from '@main/api/errors';
import { SvelteMap } from 'svelte/reactivity';
import { request } from '../../state/request.svelte';
import { failureFrom } from '../../state/toasts.svelte';

const CELLS_PER_PAGE = 8000;
const MOST_PAGES_KEPT = 40;

/** The rows of one filter and sort order, fetched a page at a time as they come into view. */
export class RowSource {
  totals = $state.raw<Pick<Page, 'matching' | 'reachable'>>();
  failure = $state.raw<Failure>();
  loading = $state(false);

  private readonly pages = new SvelteMap<number, Page>();
  private readonly pageRows: number;
  private readonly dropped = new AbortController();
  private wanted: number[] = [];

  constructor(private readonly asked: Omit<InputOf<'data.page'>, 'offset' | 'limit'>) {
    this.pageRows = Math.max(50, Math.min(250, Math.round(CELLS_PER_PAGE / asked.columns.length)));
  }

  row(index: number): { number: number; cells: Cell[] } | undefined {
    const page = this.pages.get(Math.floor(index / this.pageRows));
    const place = index % this.pageRows;
    return page?.rows[place] && { number: page.numbers[place], cells: page.rows[place] };
  }

  /** One request runs at a time, always for what is in view now: dragging the scroll bar queues nothing up. */
  async show(first: number, last: number): Promise<void> {
    const ahead = Math.min(last + this.pageRows / 2, (this.totals?.reachable ?? 1) - 1);
    this.wanted = [first, last, Math.max(ahead, first)].map((row) => Math.floor(row / this.pageRows));
    if (this.loading || this.failure) return;
    this.loading = true;
    try {
      for (let next; (next = this.wanted.find((page) => !this.pages.has(page))) !== undefined;) {
        if (this.dropped.signal.aborted) return;
        const page = await this.fetch(next * this.pageRows, this.pageRows);
        if (this.pages.size >= MOST_PAGES_KEPT) this.pages.delete([...this.pages.keys()][0]);
        this.pages.set(next, page);
        this.totals = { matching: page.matching, reachable: page.reachable };
      }
    } catch (error) {
      this.failure = failureFrom(error);
    } finally {
      this.loading = false;
    }
  }

  fetch(offset: number, limit: number, columns = this.asked.columns): Promise<Page> {
    return request('data.page', { ...this.asked, columns, offset, limit }, this.dropped.signal);
  }

  drop(): void {
    this.dropped.abort();
  }
}
