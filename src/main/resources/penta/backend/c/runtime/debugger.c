// Puts the language's script for gdb into the executable, where gdb finds it by itself.
#ifdef __ELF__
__asm__(
    ".pushsection .debug_gdb_scripts, \"MS\", %progbits, 1\n"
    ".byte 4\n"  // a Python script follows: a line with its name, and its text
    ".ascii \"pentaglot\\n\"\n"
    ".incbin \"debugger.py\"\n"
    ".byte 0\n"
    ".popsection\n");
#endif
