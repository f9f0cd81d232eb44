<template>
  <figure
    class="diagram"
    aria-label="How a conditional type distributes over a union"
  >
    <code class="node"
      >type Box&lt;<b>T</b>&gt; = <b>T</b> extends string
      ?&nbsp;[<b>T</b>]&nbsp;:&nbsp;never</code
    >
    <p class="edge">is given a union</p>
    <code class="node">Box&lt;<b>"a"</b> | <b>"b"</b> | <b>1</b>&gt;</code>
    <p class="edge">and runs once for each member</p>
    <ol class="fork joined">
      <li>
        <code class="node">Box&lt;<b>"a"</b>&gt;</code>
        <p class="edge">a string</p>
        <code class="node">["a"]</code>
      </li>
      <li>
        <code class="node">Box&lt;<b>"b"</b>&gt;</code>
        <p class="edge">a string</p>
        <code class="node">["b"]</code>
      </li>
      <li>
        <code class="node">Box&lt;<b>1</b>&gt;</code>
        <p class="edge">not a string</p>
        <code class="node dropped">never</code>
      </li>
    </ol>
    <p class="edge">the results are joined in a union</p>
    <code class="node answer">["a"] | ["b"]</code>
    <figcaption>
      Distribution. In each run, <code>T</code> is one member and not the whole
      union. <code>never</code> is the empty union, so it adds nothing to the
      result.
    </figcaption>
  </figure>
</template>
