<script lang="ts">
  const { size }: { size: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="7" fill="var(--accent-solid)" />
  <g fill="none" stroke="var(--on-solid)" stroke-linecap="round">
    <circle cx="14.5" cy="14.5" r="8" stroke-width="2" />
    <path d="m20.5 20.5 5 5" stroke-width="2.6" />
    <path d="M11 17.5v-2.5m3.5 2.5v-6.5m3.500 6.5v-4.500" stroke-width="1.8" />
  </g>
</svg>
