<!-- How a stored dataset's files were read. -->
<script lang="ts">
  import type { Dataset } from '@main/api/dataset';
  import Loaded from '../components/Loaded.svelte';
  import { Resource } from '../state/resource.svelte';
  import Notices from './Notices.svelte';

  const { dataset }: { dataset: Dataset } = $props();
  const setAside = new Resource('import.setAside', () => ({ datasetId: dataset.id }), {
    dependsOn: () => dataset.notices,
  });
</script>

<Loaded from={setAside}>
  {#snippet children(rows)}<Notices notices={dataset.notices} setAside={rows} />{/snippet}
</Loaded>
