import Calendar from '@lucide/svelte/icons/calendar';
import Hash from '@lucide/svelte/icons/hash';
import ToggleLeft from '@lucide/svelte/icons/toggle-left';
import Type from '@lucide/svelte/icons/type';
import type { Column } from '@main/api/dataset';
import type { Choice } from './Picker.svelte';

/** A column of the dataset, or a computed one. */
export type AnyColumn = Pick<Column, 'name' | 'type' | 'order'>;

export const TYPE_ICONS = { integer: Hash, number: Hash, text: Type, date: Calendar, boolean: ToggleLeft };

export function columnChoices(columns: AnyColumn[]): Choice<string>[] {
  return columns.map(({ name, type }) => ({ value: name, label: name, icon: TYPE_ICONS[type] }));
}

/** A saved analysis may name a column that this dataset lacks. It is then shown as text, and its run says what is wrong. */
export function columnNamed(columns: AnyColumn[], name: string): AnyColumn {
  return columns.find((column) => column.name.toLowerCase() === name.toLowerCase()) ?? { name, type: 'text' };
}

export const toggled = <Value>(values: Value[], value: Value): Value[] =>
  values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
