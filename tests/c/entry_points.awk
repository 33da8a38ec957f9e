# Turns the output of scripts/declarations into the table that calls.h declares.
BEGIN { print "#include \"calls.h\"" }

$1 == "enum" && $2 == "montes_status" { statuses = statuses sprintf("[%s] = \"%s\", ", $3, $3) }

/\(/ && $1 != "typedef" {
    match($0, /montes_[a-z0-9_]+\(/)
    name = substr($0, RSTART, RLENGTH - 1)
    list = substr($0, RSTART + RLENGTH)
    sub(/\)$/, "", list)
    count = list == "void" ? 0 : split(list, parameters, ", ")

    arguments = ""; described = ""
    for (i = 1; i <= count; i++) {
        match(parameters[i], /[a-z0-9_]+$/)
        type = substr(parameters[i], 1, RSTART - 1)
        sub(/ $/, "", type)
        arguments = arguments (i > 1 ? ", " : "") "(" type ")a[" i - 1 "]"
        described = described "{\"" type "\", \"" substr(parameters[i], RSTART) "\"}, "
    }
    fallible = $1 == "montes_status"
    printf "static montes_status call_%s(const uintptr_t *a) { (void)a; %s%s(%s); %s}\n", name,
        fallible ? "return " : "", name, arguments, fallible ? "" : "return MONTES_OK; "
    table = table sprintf("{\"%s\", %d, call_%s, %d, {%s{NULL, NULL}}},\n", name, fallible, name, count, described)
}

END {
    printf "const char *const STATUS_NAMES[] = {%sNULL};\n", statuses
    printf "const entry_point ENTRY_POINTS[] = {\n%s{NULL, 0, NULL, 0, {{NULL, NULL}}}};\n", table
}
