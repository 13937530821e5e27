module consumer {
    requires org.bladesmith.io;
}
