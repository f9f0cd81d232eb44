<template>
  <main class="home-page"><Content class="vp-doc" /></main>
</template>
