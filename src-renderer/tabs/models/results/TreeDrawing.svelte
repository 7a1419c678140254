<!-- A saved decision tree, in a card of its own. -->
<script lang="ts">
  import Loaded from '../../../components/Loaded.svelte';
  import { t } from '../../../i18n/t.svelte';
  import { Resource } from '../../../state/resource.svelte';
  import TreeDiagram from './TreeDiagram.svelte';

  const { modelId }: { modelId: number } = $props();
  const id = $props.id();
  const drawing = new Resource('training.tree', () => ({ modelId }));
</script>

<section class="card stack" aria-labelledby={id}>
  <h2 {id}>{t('tree.title')}</h2>
  <Loaded from={drawing}>
    {#snippet children(value)}
      {#key value}<TreeDiagram drawing={value} />{/key}
    {/snippet}
  </Loaded>
</section>
