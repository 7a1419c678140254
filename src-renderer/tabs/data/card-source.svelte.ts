import type { ColumnCard } from '@main/api/calls/data';
import type { Failure } from '@main/api/errors';
import { SvelteMap } from 'svelte/reactivity';
import { request } from '../../state/request.svelte';
import { failureFrom } from '../../state/toasts.svelte';

const CARDS_AT_A_TIME = 3;

/** Cards are worked out a few at a time, and only for columns that have come into view. */
export class CardSource {
  readonly cards = new SvelteMap<string, ColumnCard>();
  failure = $state.raw<Failure>();
  loading = $state(false);

  private waiting: string[] = [];
  private readonly dropped = new AbortController();

  constructor(private readonly datasetId: number) {}

  async want(name: string): Promise<void> {
    if (!this.cards.has(name) && !this.waiting.includes(name)) this.waiting.push(name);
    if (this.loading || this.failure) return;
    this.loading = true;
    try {
      while (this.waiting.length > 0 && !this.dropped.signal.aborted) {
        const columns = this.waiting.splice(0, CARDS_AT_A_TIME);
        const cards = await request('data.cards', { datasetId: this.datasetId, columns }, this.dropped.signal);
        for (const card of cards) this.cards.set(card.name, card);
      }
    } catch (error) {
      this.failure = failureFrom(error);
    } finally {
      this.loading = false;
    }
  }

  forget(name: string): void {
    this.waiting = this.waiting.filter((other) => other !== name);
  }

  drop(): void {
    this.dropped.abort();
  }
}
