# Writes glu32.def from the names of the exports, which it reads one to a line in ASCII order.
# The 52 functions of Microsoft's GLU must get the ordinals 1 to 52 in that order, because a program
# may import them by ordinal. All other functions come after them.
BEGIN { print "EXPORTS" }
/^(hotglu_|gluBuild3D|gluBuild.DMipmapLevels|gluCheckExtension|gluNurbsCallbackData|gluUnProject4)/ {
    newer[++newer_count] = $0
    next
}
{ print $0, "@" ++ordinal }
END {
    for (i = 1; i <= newer_count; i++)
        print newer[i], "@" ++ordinal
}
