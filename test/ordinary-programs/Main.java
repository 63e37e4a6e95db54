import java.io.File;
import java.net.*;

public class Main {
  public static void main(String[] args) throws Exception {
    File.createTempFile("mm-test", null).deleteOnExit();
    ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("localhost"));
    new Socket("localhost", server.getLocalPort()).getOutputStream().write(7);
    boolean hasHome = new File(System.getProperty("user.home")).isDirectory();
    int status = new ProcessBuilder("true").start().waitFor();
    if (server.accept().getInputStream().read() == 7 && hasHome && status == 0) System.out.println("ok");
  }
}
