<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { columnChoices, type AnyColumn } from './columns';
  import Picker from './Picker.svelte';

  const { label, columns, onpick }: { label: string; columns: AnyColumn[]; onpick(name: string): void } = $props();
</script>

<div><Picker class="quiet" {label} choices={columnChoices(columns)} {onpick}><Plus />{label}</Picker></div>
