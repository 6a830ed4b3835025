"""The links and files of pzprjs, the program behind puzz.link."""
