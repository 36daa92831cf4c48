# Writes glu32.def from the names of the exports, which come one a line in ASCII order. Microsoft's
# 52 have the ordinals 1 to 52 in that order, and a program may import them by those. The rest follow.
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
