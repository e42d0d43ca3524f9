module org.example.modular {
  requires io.separatrix;
}
