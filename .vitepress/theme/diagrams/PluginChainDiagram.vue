<template>
  <figure
    class="diagram"
    aria-label="The links from createPlugin to env.DATABASE_URL"
  >
    <ol class="chain">
      <li>
        <p>
          <code>createPlugin</code> infers the types of the validators, and
          returns a function.
        </p>
        <code class="node">{ <b>DATABASE_URL</b>: ZodURL }</code>
      </li>
      <li>
        <p>
          Calling that gives an <code>EnvPlugin&lt;Schema&gt;</code>, which
          carries them.
        </p>
        <code class="node"
          >EnvPlugin&lt;{ <b>DATABASE_URL</b>:&nbsp;ZodURL&nbsp;}&gt;</code
        >
      </li>
      <li>
        <p>
          <code>createEnv</code> infers <code>plugins</code> as a tuple, so each
          keeps its schema and its place.
        </p>
        <code class="node">[typeof <b>postgres</b>, typeof redis]</code>
      </li>
      <li>
        <p>
          <code>MergePluginSchemas</code> makes one dictionary of them. A later
          plugin wins a shared key.
        </p>
        <code class="node"
          >{ <b>DATABASE_URL</b>: ZodURL;<br />&nbsp; CACHE_TTL: ZodString
          }</code
        >
      </li>
      <li>
        <p>
          <code>server</code> is laid over that, and wins over every plugin.
        </p>
        <code class="node"
          >{ <b>DATABASE_URL</b>: ZodURL;<br />&nbsp; CACHE_TTL: ZodNumber
          }</code
        >
      </li>
      <li>
        <p>
          <code>InferDictionary</code> replaces each validator with its output
          type.
        </p>
        <code class="node"
          >{ <b>DATABASE_URL</b>: string;<br />&nbsp; CACHE_TTL: number }</code
        >
      </li>
      <li>
        <p>
          The result is flat and readonly, and a variable is a plain property.
        </p>
        <code class="node answer">env.<b>DATABASE_URL</b>: string</code>
      </li>
    </ol>
    <figcaption>
      The plugin chain, for two plugins and a <code>server</code> that overrides
      <code>CACHE_TTL</code>. If any link widens its type, the variable's name
      is lost to all the links after it.
    </figcaption>
  </figure>
</template>
