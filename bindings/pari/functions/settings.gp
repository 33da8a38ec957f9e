listput(~groups, ["The library", [
  ["montes_default", "DGDG", "montes_default({name},{value}): set or get a setting of libmontes, or list them all. \"factor_effort\" is the size in bits of the prime factors to look for. \"threads\" is the number of threads of one call, where 0 is every core. The others are limits on sizes."],
  ["montes_forget", "v", "montes_forget(): frees the recent fields and decompositions that the plugin keeps between calls. No result depends on them."],
  ["montes_version", "", "montes_version(): the version of libmontes, as a string."]
]]);
