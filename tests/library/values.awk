# The values of a SPICE library: each number, other than 0, that is neither a node nor a level.
# Prints a line for each: its part, its number in the file, and where it stands.
# With -v chosen=NUMBER, prints the library instead, with that value changed by 20%.

function nodes_of(letter) {
    if (letter ~ /[rclkvibd]/) return 2
    if (letter ~ /[fh]/) return 3
    return letter ~ /[eg]/ ? 4 : 1e9 # the others have values only by name
}

function start_card(first) {
    keyword = first
    place = 0
    is_element = keyword !~ /^\./
    unnamed_from = is_element ? nodes_of(substr(keyword, 1, 1)) + 1 : 1e9
    if (keyword == ".ends") depth--
}

function is_value(word, key) {
    if (word !~ /^[-+]?\.?[0-9]/ || word + 0 == 0 || key ~ /^(level|version)$/) return 0
    if (keyword == ".model" || keyword == ".param") return key != "" && (depth > 0 || keyword == ".model")
    return is_element && depth > 0 && (key != "" || place >= unnamed_from)
}

# Up and down by turns, but a coupling only down.
function changed(word) {
    match(word, /^[-+]?[0-9]*\.?[0-9]*([eE][-+]?[0-9]+)?/)
    return sprintf("%.9g%s", substr(word, 1, RLENGTH) * (count % 2 && keyword !~ /^k/ ? 1.2 : 0.8),
                   substr(word, RLENGTH + 1))
}

{
    rest = $0
    done = ""
    if (match(rest, /^[ \t]*\+/)) {
        done = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
    }
    is_new = done == ""
    while ($0 !~ /^[ \t]*\*/ && match(rest, /[^ \t\r(),=]+/) && substr(rest, RSTART, 1) != ";") {
        gap = substr(rest, 1, RSTART - 1)
        word = substr(rest, RSTART, RLENGTH)
        rest = substr(rest, RSTART + RLENGTH)
        key = gap ~ /=/ ? previous : ""
        if (is_new) start_card(tolower(word)); else place++
        is_new = 0
        if (place == 1) name = tolower(word)
        if (place == 1 && depth == 0 && keyword ~ /^\.(subckt|model)$/) part = name
        if (place == 1 && keyword == ".subckt") depth++
        if (previous == "poly") unnamed_from = 5 + word * (keyword ~ /^[eg]/ ? 2 : 1)
        if (previous != "poly" && is_value(tolower(word), key) && ++count) {
            if (!chosen)
                print part, count, (is_element ? keyword : name) ":" (key == "" ? place : key) "=" word
            if (count == chosen) word = changed(word)
        }
        previous = tolower(word)
        done = done gap word
    }
    if (chosen) print done rest
}
