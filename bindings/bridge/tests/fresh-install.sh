# Sourced by a host's test runner, from the top folder: `fresh_install TARGET` installs as a packager would, into
# a new $prefix outside the checkout, and goes there. The space in the name is part of the test.
checkout=$PWD

fresh_install() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    prefix="$scratch/a prefix"
    make -s "$1" DESTDIR="$scratch/package" PREFIX="$prefix"
    mv "$scratch/package$prefix" "$prefix"
    cd "$scratch"
    cp "$checkout/bindings/bridge/tests/signal-when-busy" .
    unset LD_LIBRARY_PATH
}

# shown LANGUAGE PAGE: the blocks of that language in the docs, for the installation in $prefix. Those of PAGE,
# which loads the package, come first.
shown() {
    { cat "$checkout/docs/$2"; for page in "$checkout"/docs/*.md; do [ "${page##*/}" = "$2" ] || cat "$page"; done; } |
        sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" | sed "s|/usr/local|$prefix|"
}

# table OPEN CLOSE BETWEEN FILE: a file of tests/questions in a host's syntax. The first two replace the braces of an
# object, and the third replaces a key with its colon, where \1 is the key.
table() {
    sed -e "s/\"\([A-Za-z]*\)\": /$3/g" -e "s/{/$1/" -e "s/}/$2/" "$checkout/tests/questions/$4"
}
