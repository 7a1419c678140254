<script lang="ts">
  import Cloud from '@lucide/svelte/icons/cloud';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { t } from '../i18n/t.svelte';
  import { app } from '../state/app.svelte';
  import { openPaths, perform } from './actions.svelte';
  import Logo from './Logo.svelte';

  const OTHER_WAYS = [
    { action: 'sample', Icon: FlaskConical },
    { action: 'spark', Icon: Cloud },
  ] as const;
</script>

<div class="stack welcome">
  <header class="stack">
    <Logo size={44} />
    <h1>{t('welcome.title')}</h1>
    <p class="muted">{t('welcome.lead')}</p>
  </header>

  <div class="stack drop">
    <FileUp />
    <div>
      <h2>{t('welcome.drop')}</h2>
      <p class="muted">{t('welcome.formats')}</p>
    </div>
    <button class="primary" onclick={() => perform('openFile')}>{t('welcome.open')}</button>
  </div>

  <div class="ways">
    {#each OTHER_WAYS as { action, Icon } (action)}
      <button onclick={() => perform(action)}>
        <Icon />
        <span>{t(`welcome.${action}`)}<span class="muted small">{t(`welcome.${action}.help`)}</span></span>
      </button>
    {/each}
  </div>

  {#if app.shell?.recent.length}
    <section>
      <h2 class="eyebrow">{t('welcome.recent')}</h2>
      {#each app.shell.recent.slice(0, 4) as { name, path } (path)}
        <button class="item" onclick={() => openPaths([path])}>
          <span class="truncate">{name}</span><span class="grow muted small truncate">{path}</span>
        </button>
      {/each}
    </section>
  {/if}
</div>

<style>
  .welcome {
    width: min(600px, 100%);
    margin: auto;
    padding: var(--space-6) var(--space-4);
  }
  header {
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-3);
    text-align: center;
  }
  h1 {
    margin-top: var(--space-2);
    font-size: 26px;
    letter-spacing: -0.015em;
  }
  header p {
    font-size: 14px;
    text-wrap: balance;
  }
  .drop {
    align-items: center;
    padding: var(--space-8);
    border: 1.5px dashed var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }
  .drop > :global(svg.lucide) {
    width: 28px;
    height: 28px;
    color: var(--accent);
    stroke-width: 1.5;
  }
  .drop button {
    height: 32px;
    padding: 0 var(--space-5);
  }
  .ways {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  .ways button {
    justify-content: flex-start;
    gap: var(--space-3);
    padding: var(--space-3);
    border-color: var(--border);
    border-radius: var(--radius-large);
    text-align: left;
    white-space: normal;
  }
  .ways .small {
    display: block;
    font-weight: 400;
  }
  .eyebrow {
    padding: var(--space-2);
  }
</style>
