<script lang="ts">
  import { t } from '../../../i18n/t.svelte';
  import { columnChoices, type AnyColumn } from './columns';
  import Picker from './Picker.svelte';

  interface Props {
    columns: AnyColumn[];
    value: string;
    onpick(name: string): void;
  }
  const { columns, value, onpick }: Props = $props();
</script>

<Picker label={t('builder.column')} choices={columnChoices(columns)} {onpick}>
  <span class="truncate">{value}</span>
</Picker>
