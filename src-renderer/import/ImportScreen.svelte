<script lang="ts">
  import ImportDialog from './ImportDialog.svelte';
  import { importer } from './importer.svelte';
</script>

{#each importer.sessions.slice(0, 1) as session (session)}
  <ImportDialog {session} />
{/each}
