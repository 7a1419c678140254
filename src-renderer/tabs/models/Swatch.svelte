<!-- A family's colour, as the charts draw it. -->
<script lang="ts">
  import type { FamilyId } from '@main/api/model-family';
  import { colourOf, THEMES } from '@main/views/chart/theme';
  import { familyColour } from '@main/views/training/families';

  const { family }: { family: FamilyId } = $props();
  const colour = $derived(familyColour(family));
</script>

<span style:background="light-dark({colourOf(colour, THEMES.light)}, {colourOf(colour, THEMES.dark)})"></span>

<style>
  span {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
  }
</style>
