<script lang="ts">
  import { lifetimeOf, type ScoringModel } from '@main/api/cluster-model';
  import Field from '../components/Field.svelte';
  import { show, t } from '../i18n/t.svelte';

  let { models, chosen = $bindable() }: { models: ScoringModel[]; chosen: number | undefined } = $props();
  const model = $derived(models.find(({ id }) => id === chosen));
</script>

<Field label={t('spark.model.label')} hint={model?.cluster ? show(lifetimeOf(model.cluster)) : t('spark.model.local')}>
  <select bind:value={chosen}>
    {#each models as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
</Field>
