package org.gnap.mip.backend;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsRuntimeTest {
  @TempDir Path javaHome;

  private void install(int minor) throws IOException {
    ByteBuffer dll = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN).position(200);
    dll.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) 14);
    Files.write(
        Files.createDirectories(javaHome.resolve("bin")).resolve("msvcp140.dll"), dll.array());
  }

  @Test
  void onlyARuntimeBeforeTheMutexChangeIsRefused() throws IOException {
    assertThatCode(() -> WindowsRuntime.check(javaHome)).doesNotThrowAnyException();
    install(40);
    assertThatCode(() -> WindowsRuntime.check(javaHome)).doesNotThrowAnyException();
    install(36);
    assertThatThrownBy(() -> WindowsRuntime.check(javaHome))
        .hasMessageContainingAll("msvcp140.dll is version 14.36", "JAVA_HOME");
  }
}
