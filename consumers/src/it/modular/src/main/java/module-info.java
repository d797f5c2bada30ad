module shop {
  requires org.hamcrest;

  exports shop;
}
