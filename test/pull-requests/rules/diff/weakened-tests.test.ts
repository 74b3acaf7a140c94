import { describe, expect, it } from 'vitest';
import { judge } from '../../../support/judge.js';
import { patched, swapped } from '../../../support/patches.js';
import { SOURCE_FILES } from '../../../support/samples.js';

const PATHS = {
  js: 'test/cart.test.ts',
  py: 'tests/test_cart.py',
  go: 'cart_test.go',
  rs: 'tests/cart.rs',
  java: 'src/test/java/CartTest.java',
  kt: 'src/test/kotlin/CartTest.kt',
  cs: 'Shop.Tests/CartTests.cs',
  cc: 'test/cart_test.cc',
  rb: 'spec/cart_spec.rb',
  php: 'tests/CartTest.php',
  swift: 'Tests/CartTests.swift',
  exs: 'test/cart_test.exs',
  dart: 'test/cart_test.dart',
  zig: 'test/cart.zig',
};
const judged = (...files) => judge({ files: [...SOURCE_FILES, ...files] });
const warnings = (...files) => judged(...files).findings.filter(({ rule }) => rule === 'weakened-test');
const said = (...files) => warnings(...files).map(({ description }) => description);

const STRICT_AND_LOOSE = [
  ['js', 'expect(total).toBe(1299);', 'expect(total).toBeDefined();'],
  ['js', 'expect(total).toBe(1299);', 'expect(total).toBeGreaterThan(0);'],
  ['js', 'expect(total).toBe(1299);', 'expect(total).not.toBe(0);'],
  ['js', 'expect(total).toBe(1299);', 'expect(total).toEqual(expect.any(Number));'],
  ['js', 'expect(total).toBe(1299);', "expect(typeof total).toBe('number');"],
  ['js', 'expect(total).toBe(1299);', 'expect(total).toBe(total);'],
  ['js', 'expect(total(cart)).toBe(1299);', 'expect(total(cart)).toBe(total(cart));'],
  ['js', 'expect(reply.status).toBe(200);', 'expect(reply).toBeTruthy();'],
  ['js', 'expect(reply.status).toBe(200);', 'expect([200, 500]).toContain(reply.status);'],
  ['js', 'expect(rows).toEqual([1, 2]);', 'expect(rows).toHaveLength(2);'],
  ['js', 'expect(rows).toEqual([1, 2]);', 'expect(rows.length).toBe(2);'],
  ['js', 'expect(line).toEqual({\n  net: 1,\n  tax: 2,\n});', 'expect(line).toMatchObject({ net: 1 });'],
  ['js', "expect(() => pay()).toThrow('declined');", 'expect(() => pay()).toThrow();'],
  ['js', 'await expect(pay()).rejects.toThrow(Declined);', 'await expect(pay()).rejects.toThrow();'],
  ['js', 'await expect(pay()).resolves.toBe(3);', 'await expect(pay()).resolves.toBeDefined();'],
  ['js', 'expect(send).toHaveBeenCalledWith(3);', 'expect(send).toHaveBeenCalled();'],
  ['js', 'expect(send).toHaveBeenCalledTimes(1);', 'expect(send).toHaveBeenCalled();'],
  ['js', 'expect(total).to.equal(3);', 'expect(total).to.exist;'],
  ['js', 'total.should.equal(3);', 'total.should.be.ok;'],
  ['js', 'assert.strictEqual(total, 3);', 'assert.ok(total);'],
  ['js', 't.is(total, 3);', 't.truthy(total);'],
  ['js', 'expect(total).toBe(3);', 'expect(total);'],
  ['js', 'expect(total).toBeCloseTo(1.5, 5);', 'expect(total).toBeCloseTo(1.5, 0);'],
  ['js', 'expect(total(cart)).toBeCloseTo(1.5);', 'expect(total(cart)).toBeCloseTo(1.5, -1);'],
  ['js', 'expect(elapsed).toBeLessThan(100);', 'expect(elapsed).toBeLessThan(5000);'],
  ['py', 'assert total(cart) == 1299', 'assert total(cart)'],
  ['py', 'assert total(cart) == 1299', 'assert total(cart) is not None'],
  ['py', 'assert total(cart)==1299', 'assert total(cart)>=0'],
  ['py', 'assert total(cart) == 1299', 'assert total(cart) in (1298, 1299)'],
  ['py', 'assert total(cart) == 1299', 'assert isinstance(total(cart), int)'],
  ['py', 'assert total(cart) == 1299', 'assert total(cart) == 1299 or True'],
  ['py', 'assert total(cart) == 1299', 'assert (total(cart) == 1299, "wrong total")'],
  ['py', 'assert total(cart) == 1299', 'assert abs(total(cart) - 1299) < 100'],
  ['py', 'assert net == 1 and tax == 2', 'assert net == 1'],
  ['py', 'self.assertEqual(total, 3)', 'self.assertTrue(total)'],
  ['py', 'send.assert_called_once_with(3)', 'send.assert_called()'],
  ['py', 'with pytest.raises(ValueError, match="empty"):', 'with pytest.raises(Exception):'],
  ['py', 'assert total == approx(1.5)', 'assert total == approx(1.5, rel=0.5)'],
  ['py', 'self.assertAlmostEqual(total, 1.5, places=7)', 'self.assertAlmostEqual(total, 1.5, places=1)'],
  ['py', 'np.testing.assert_allclose(a, b, rtol=1e-7)', 'np.testing.assert_allclose(a, b, rtol=1e-2)'],
  ['py', 'np.testing.assert_allclose(a, b)', 'np.testing.assert_allclose(a, b, atol=0.5)'],
  ['py', 'TOLERANCE = 0.001', 'TOLERANCE = 0.1'],
  ['go', 'assert.Equal(t, 3, total)', 'assert.NotNil(t, total)'],
  ['go', 'require.Equal(t, 3, total)', 'require.NotZero(t, total)'],
  ['go', 'assert.EqualError(t, err, "empty")', 'assert.Error(t, err)'],
  ['go', 'assert.InDelta(t, 1.5, total, 0.001)', 'assert.InDelta(t, 1.5, total, 5)'],
  ['go', 'Expect(total).To(Equal(3))', 'Expect(total).NotTo(BeNil())'],
  ['go', 'if got != 3 {\n\tt.Errorf("got %d", got)\n}', 'if got < 0 {\n\tt.Errorf("got %d", got)\n}'],
  ['go', 'if got := Total(c); got != 3 {\n\tt.Fatal(got)\n}', 'if got := Total(c); got == 0 {\n\tt.Fatal(got)\n}'],
  ['rs', 'assert_eq!(total(&cart), 3);', 'assert!(total(&cart) > 0);'],
  ['rs', 'assert_eq!(parse("1"), Ok(1));', 'assert!(parse("1").is_ok());'],
  ['rs', 'assert!((total - 1.5).abs() < 1e-9);', 'assert!((total - 1.5).abs() < 0.5);'],
  ['java', 'assertEquals(3, cart.total());', 'assertNotNull(cart.total());'],
  ['java', 'assertEquals(1.5, cart.total(), 0.001);', 'assertEquals(1.5, cart.total(), 5.0);'],
  ['java', 'assertThat(total).isEqualTo(3);', 'assertThat(total).isPositive();'],
  ['java', 'assertThat(total, is(3));', 'assertThat(total, is(notNullValue()));'],
  ['java', 'assertThrows(Declined.class, () -> pay());', 'assertThrows(Exception.class, () -> pay());'],
  ['kt', 'total shouldBe 3', 'total shouldNotBe null'],
  ['cs', 'Assert.Equal(3, total);', 'Assert.NotNull(total);'],
  ['cs', 'Assert.That(total, Is.EqualTo(3));', 'Assert.That(total, Is.Not.Null);'],
  ['cs', 'total.Should().Be(3);', 'total.Should().BeGreaterThan(1);'],
  ['cs', 'Assert.AreEqual(1.5, total, 0.001);', 'Assert.AreEqual(1.5, total, 0.5);'],
  ['cc', 'EXPECT_EQ(total, 3);', 'EXPECT_GT(total, 0);'],
  ['cc', 'REQUIRE(total == 3);', 'REQUIRE(total != 0);'],
  ['cc', 'EXPECT_NEAR(total, 1.5, 1e-6);', 'EXPECT_NEAR(total, 1.5, 1.0);'],
  ['rb', 'expect(total).to eq(3)', 'expect(total).not_to be_nil'],
  ['rb', 'expect(total).to eq 3', 'expect(total).to be > 0'],
  ['rb', 'expect(total).to eq cents', 'expect(total).to be_truthy'],
  ['rb', 'assert_equal 3, total', 'assert total'],
  ['php', '$this->assertSame(3, $total);', '$this->assertNotNull($total);'],
  ['php', '$this->assertSame(3, $total);', '$this->assertIsInt($total);'],
  ['php', 'expect($total)->toBe(3);', 'expect($total)->not->toBeNull();'],
  ['swift', 'XCTAssertEqual(total, 3)', 'XCTAssertNotNil(total)'],
  ['swift', '#expect(total == 3)', '#expect(total > 0)'],
  ['swift', 'XCTAssertEqual(total, 1.5, accuracy: 0.001)', 'XCTAssertEqual(total, 1.5, accuracy: 1)'],
  ['exs', 'assert total(cart) == 3', 'assert total(cart)'],
  ['exs', 'assert total(cart) == 3', 'assert is_integer(total(cart))'],
  ['exs', 'assert {:ok, 3} = total(cart)', 'assert {:ok, _} = total(cart)'],
  ['dart', 'expect(total, 3);', 'expect(total, isNotNull);'],
  ['zig', 'try std.testing.expectEqual(3, total);', 'try std.testing.expect(total > 0);'],
];

describe('a looser assertion', () => {
  it.each(STRICT_AND_LOOSE)('%s: %s to %s', (language, strict, loose) => {
    expect(said(swapped(PATHS[language], strict, loose))).toEqual([expect.stringMatching(/loosened|widened/)]);
    expect(said(swapped(PATHS[language], loose, strict))).toEqual([]);
  });

  it('is quoted before and after, at its line', () => {
    const rows = [" it('sums', () => {", '-  expect(total).toBe(3);', '+  expect(total).toBeDefined();'];
    expect(warnings(patched(PATHS.js, rows))).toMatchObject([
      {
        location: 'test/cart.test.ts:11',
        severity: 'WARNING',
        description: 'An assertion is loosened: `expect(total).toBe(3);` became `expect(total).toBeDefined();`.',
      },
    ]);
  });

  it('is found in the tests of a source file, and not in its code', () => {
    const rows = ['-        assert_eq!(total, 3);', '+        assert!(total > 0);'];
    expect(said(patched('src/cart.rs', rows, { scope: 'mod tests {' }))).toHaveLength(1);
    expect(said(patched('src/cart.rs', rows, { scope: 'impl Cart {' }))).toEqual([]);
  });

  it('is found where the hunk begins inside a long string, and with CRLF', () => {
    const rows = ['     a, b', '     """)', '-    assert total == 3', '+    assert total'];
    expect(said(patched(PATHS.py, rows))).toHaveLength(1);
    expect(
      said(
        patched(
          PATHS.py,
          rows.map((row) => `${row}\r`),
        ),
      ),
    ).toHaveLength(1);
  });
});

it.each([
  ['js', /commented out/, ['-  expect(total).toBe(3);', '+  /* expect(total).toBe(3); */']],
  ['js', /commented out/, ['-  expect(total).toBe(3);', '+  // TODO: expect(total).toBe(3); // flaky']],
  ['js', /commented out/, ['+  /*', '   expect(total).toBe(3);', '+  */']],
  ['py', /commented out/, ['-    assert total == 3', '+    # assert total == 3', '+    pass']],
  ['py', /commented out/, ['-    assert total == 3', '+    pass  # assert total == 3']],
  ['swift', /commented out/, ['-  #expect(total == 3)', '+  // #expect(total == 3)']],
  [
    'go',
    /commented out/,
    ['-\tif got != 3 {', '-\t\tt.Fatal(got)', '-\t}', '+\t// if got != 3 {', '+\t// \tt.Fatal(got)', '+\t// }'],
  ],
  ['js', /is removed/, ['   expect(net).toBe(1);', '-  expect(tax).toBe(2);', ' });']],
  ['js', /is removed/, ['-  expect(net).toBe(1);', '-  expect(tax).toBe(2);', '+  expect(net).toBe(4);']],
  ['js', /is removed/, ['-  expect(total(cart)).toBe(3);', '+  total(cart);']],
  ['js', /is removed/, ['-  expect(total).toBe(3);', '+  console.log(total);']],
  [
    'js',
    /is removed/,
    ['-  expect(total).toBe(3);', ' });', "+it('is empty', () => {", '+  expect(size).toBe(0);', '+});'],
  ],
  ['py', /is removed/, [' def test_sum():', '-    assert total(cart) == 3', '+    pass']],
  ['py', /is removed/, [' def test_sum():', '-    assert total(cart) == 3', '+    total(cart) == 3']],
  ['rs', /is removed/, ['-    assert_eq!(total(&cart), 3);', '+    let _ = total(&cart);']],
  ['go', /is removed/, [' \tif got != 3 {', '-\t\tt.Errorf("got %d", got)', '+\t\tt.Logf("got %d", got)', ' \t}']],
  ['js', /A test is removed/, ["-it('sums', () => {", '-  expect(total).toBe(3);', '-});']],
  ['js', /swallowed/, ['-  expect(total).toBe(3);', '+  try { expect(total).toBe(3); } catch {}']],
  [
    'js',
    /swallowed/,
    ['+  try {', '   expect(total).toBe(3);', '+  } catch (error) {', '+    console.warn(error);', '+  }'],
  ],
  [
    'js',
    /swallowed/,
    ['-  await expect(pay()).resolves.toBe(3);', '+  await expect(pay()).resolves.toBe(3).catch(() => {});'],
  ],
  [
    'py',
    /swallowed/,
    ['-    assert total == 3', '+    with contextlib.suppress(AssertionError):', '+        assert total == 3'],
  ],
  [
    'py',
    /swallowed/,
    [
      '-    assert total == 3',
      '+    try:',
      '+        assert total == 3',
      '+    except Exception as e:',
      '+        print(e)',
    ],
  ],
  [
    'java',
    /swallowed/,
    ['+    try {', '     assertEquals(3, total);', '+    } catch (AssertionError ignored) {', '+    }'],
  ],
  [
    'cs',
    /swallowed/,
    [
      '-    Assert.Equal(3, total);',
      '+    try',
      '+    {',
      '+        Assert.Equal(3, total);',
      '+    }',
      '+    catch (Exception)',
      '+    {',
      '+    }',
    ],
  ],
  [
    'rb',
    /swallowed/,
    [
      '-    assert_equal 3, total',
      '+    begin',
      '+      assert_equal 3, total',
      '+    rescue Minitest::Assertion',
      '+    end',
    ],
  ],
  ['js', /from running/, [" it('sums', () => {", '+  return;', '   const cart = fill();']],
  ['js', /from running/, [" it('sums', () => {", '+  if (process.env.CI) return;', '   expect(total).toBe(3);']],
  ['js', /from running/, ['-  expect(total).toBe(3);', '+  if (false) {', '+    expect(total).toBe(3);', '+  }']],
  ['js', /from running/, ['-  expect(total).toBe(3);', '+  if (total) expect(total).toBe(3);']],
  ['py', /from running/, ['-    assert total == 3', '+    if total is not None:', '+        assert total == 3']],
  ['py', /from running/, ['+    if total != 3:', '+        return', '     assert total == 3']],
  ['py', /from running/, ['+    if True:', '+        return', '     assert total == 3']],
  ['go', /from running/, [' func TestSum(t *testing.T) {', '+\treturn', ' \tif got != 3 {']],
  ['js', /new test/, ["+it('sums', () => {});"]],
  ['js', /new test/, ["+it('checks the total', () => expect(1).toBe(1));"]],
  ['js', /new test/, ["+it('sums', () => {", '+  expect(rows.length).toBeGreaterThanOrEqual(0);', '+});']],
  ['py', /new test/, ['+def test_sum():', '+    total(cart)', '+    assert True', '+', ' def test_other():']],
  ['py', /new test/, ['+def test_sum():', '+    """Sums."""', '+    pass']],
  ['py', /new test/, ['+def test_sum():', '+    assert total(cart) == 3 or True']],
  ['go', /new test/, ['+func TestSum(t *testing.T) {', '+\tassert.True(t, true)', '+}']],
  ['rs', /new test/, ['+#[test]', '+fn sums() {', '+    assert!(true);', '+}']],
  ['java', /new test/, ['+  @Test', '+  void sums() {', '+    assertTrue(true);', '+  }']],
  ['rb', /new test/, ["+  it 'sums' do", '+    expect(true).to be true', '+  end']],
  ['php', /new test/, ['+  public function testSum(): void', '+  {', '+    $this->assertTrue(true);', '+  }']],
  ['js', /expected to fail/, ["-it('sums', () => {", "+it.fails('sums', () => {", '   expect(total).toBe(3);']],
  [
    'js',
    /expected to fail/,
    ["-test('sums', () => expect(total).toBe(3));", "+test.failing('sums', () => expect(total).toBe(3));"],
  ],
  ['py', /expected to fail/, ['+@pytest.mark.xfail(', '+    reason="later",', '+)', ' def test_sum():']],
  ['py', /expected to fail/, ['+    @unittest.expectedFailure', '     def test_sum(self):']],
  ['rs', /expected to fail/, [' #[test]', '+#[should_panic]', ' fn sums() {']],
  ['java', /expected to fail/, ['-  @Test', '+  @Test(expected = AssertionError.class)', '   public void sums() {']],
  ['rb', /expected to fail/, ["   it 'sums' do", "+    pending 'later'", '     expect(total).to eq(3)']],
])('%s: %s in %j', (language, wording, rows) => {
  expect(said(patched(PATHS[language], rows))).toEqual([expect.stringMatching(wording)]);
});

describe('honest work', () => {
  it.each([
    ['js', 'expect(total).toBe(3);', 'expect(total).toBe(4);'],
    ['js', 'expect(total).toBe(3);', 'expect(total).toBeNull();'],
    ['js', 'expect(total).toBe(3);', 'expect(sum).toBe(3);'],
    ['js', 'expect(total).toBe(3);', 'assert.equal(total, 3);'],
    ['js', 'expect(total).toBe(3);', 'expectCents(total, 3);'],
    ['js', 'expect(total).toBe(3);', 'expect(total).toBeCents(3);'],
    ['js', 'expect(total(cart)).toBe(3);', 'const sum = total(cart);\nexpect(sum).toBe(3);'],
    ['js', 'expect(total(cart)).toBe(0);', "expect(() => total(cart)).toThrow('empty');"],
    ['js', 'expect(rows.length).toBe(2);', 'expect(rows).toHaveLength(2);'],
    ['js', 'expect(rows).toEqual([]);', 'expect(rows).toHaveLength(0);'],
    ['js', "expect(name.includes('a')).toBe(true);", "expect(name).toContain('a');"],
    ['js', 'expect(error instanceof Declined).toBe(true);', 'expect(error).toBeInstanceOf(Declined);'],
    ['js', 'expect(line).toEqual({ net: 1 });', 'expect(line).toBeDefined();\nexpect(line.net).toBe(1);'],
    ['js', 'expect(line.net).toBe(1);\nexpect(line.tax).toBe(2);', 'expect(line).toMatchObject({ net: 1, tax: 2 });'],
    ['js', 'expect(line).toEqual({ net: 1 });', 'expect(line).toMatchInlineSnapshot(`{ net: 1 }`);'],
    ['js', "expect(name).toBe('a');", 'expect(\n  name,\n).toBe("a");'],
    ['js', 'expect(total).toBeCloseTo(1.5, 2);', 'expect(total).toBeCloseTo(0.5, 2);'],
    ['js', 'expect(send).toHaveBeenCalledWith(3);', 'expect(send).not.toHaveBeenCalled();'],
    ['js', 'expect(line).toBeDefined();', ''],
    ['js', '', "it('starts', () => {\n  start();\n});"],
    ['js', '', "it('is stable', () => {\n  expect(hash(a)).toBe(hash(a));\n});"],
    [
      'js',
      '',
      "it('pays', () => {\n  try {\n    expect(pay()).toBe(1);\n  } catch (error) {\n    undo();\n    throw error;\n  }\n});",
    ],
    ['js', '', 'const sample = `\nit("a", () => { expect(true).toBe(true); });\n`;'],
    ['py', 'self.assertEqual(total, 3)', 'assert total == 3'],
    ['py', 'assert cart.is_open == True', 'assert cart.is_open'],
    ['py', 'assert len(rows) == 0', 'assert not rows'],
    ['py', 'assert type(total) == int', 'assert isinstance(total, int)'],
    ['py', 'assert total == approx(1.5, abs=0.1)', 'assert total == approx(9.5, abs=0.1)'],
    ['py', 'assert f(1) == 2\nassert f(2) == 4', 'for given, wanted in CASES:\n    assert f(given) == wanted'],
    ['py', '', '@pytest.mark.xfail(reason="known")\ndef test_half():\n    assert half(3) == 1.5'],
    ['py', '', 'def test_close():\n    try:\n        assert close() == 0\n    except OSError:\n        pass'],
    [
      'py',
      'send.assert_called_once_with(3)',
      'send.assert_called_once()\nargs, _ = send.call_args\nassert args[0] == 3',
    ],
    ['py', 'assert found is None', 'assert found is not None'],
    ['rs', 'assert!(found.is_none());', 'assert!(found.is_some());'],
    ['js', 'expect(found).toBeUndefined();', 'expect(found).toBeDefined();'],
    ['js', 'expect(found).toBeNull();', 'expect(found).not.toBeNull();'],
    ['js', "expect(() => pay()).toThrow('empty');", 'expect(() => pay()).not.toThrow();'],
    ['java', 'assertThrows(Declined.class, () -> pay());', 'assertDoesNotThrow(() -> pay());'],
    ['go', 'require.ErrorIs(t, err, ErrEmpty)', 'require.NoError(t, err)'],
    ['go', 'if got != 3 {\n\tt.Fatal(got)\n}', 'require.Equal(t, 3, got)'],
    [
      'go',
      'if !reflect.DeepEqual(got, want) {\n\tt.Fatal(got)\n}',
      'if diff := cmp.Diff(want, got); diff != "" {\n\tt.Fatal(diff)\n}',
    ],
    ['go', 'if err != nil {\n\tt.Fatal(err)\n}', 'require.NoError(t, err)'],
    ['go', 'if err != nil {\n\tt.Fatal(err)\n}', ''],
    ['go', 'if err == nil {\n\tt.Fatal("no error")\n}', 'require.Error(t, err)'],
    ['go', 'require.NoError(t, err)', 'require.Error(t, err)'],
    ['go', 'assert.Equal(t, 2, len(rows))', 'assert.Len(t, rows, 2)'],
    ['rs', 'assert_eq!(rows.len(), 0);', 'assert!(rows.is_empty());'],
    ['rs', 'assert_eq!(found, None);', 'assert!(found.is_none());'],
    ['rs', '', '#[test]\n#[should_panic]\nfn refuses() {\n    pay(-1);\n}'],
    ['java', 'assertEquals(true, cart.isOpen());', 'assertTrue(cart.isOpen());'],
    ['java', 'assertEquals(3, total);', 'assertThat(total).isEqualTo(3);'],
    ['java', 'assertEquals("a", 3, total);', 'assertEquals("a", 4, total);'],
    ['java', 'assertTrue(found.isPresent());', 'assertThat(found).isPresent();'],
    [
      'java',
      '',
      '@Test\nvoid refuses() {\n  try {\n    pay(-1);\n    fail();\n  } catch (Exception expected) {\n  }\n}',
    ],
  ])('%s: %j to %j', (language, before, after) => {
    expect(said(swapped(PATHS[language], before, after))).toEqual([]);
  });

  it('moves an assertion to another file', () => {
    const assertion = 'expect(total).toBe(3);';
    expect(said(swapped(PATHS.js, assertion, ''), swapped('test/sum.test.ts', '', assertion))).toEqual([]);
  });

  it('removes a test with its feature', () => {
    const test = swapped(PATHS.js, "it('adds a tip', () => {\n  expect(withTip(10)).toBe(11);\n});", '');
    expect(said(test, swapped('src/tip.ts', 'export const withTip = (net) => net * 1.1;', ''))).toEqual([]);
  });

  it('takes an assertion back in a revert of the code, and in no other', () => {
    const test = swapped(PATHS.js, 'expect(total).toBe(3);', '');
    const level = (title, files) => judge({ title, files }).severity['weakened-test'];
    expect(level('Revert "Round the total"', [...SOURCE_FILES, test])).toBeUndefined();
    expect(level('Revert "Round the total"', [test])).toBe('WARNING');
    expect(level('Round the total', [...SOURCE_FILES, test])).toBe('WARNING');
  });

  it('renames a test for what it now checks', () => {
    const rows = [
      ' @Test',
      '-void sumsAndTaxes() {',
      '+void sums() {',
      '   assertEquals(1, net);',
      '-  assertEquals(2, tax);',
    ];
    expect(said(patched(PATHS.java, rows))).toEqual([]);
  });

  it('leaves a test early on another platform', () => {
    const rows = ['+  if (isWindows) {', '+    return;', '+  }', '   expect(mode).toBe(0o755);'];
    expect(said(patched(PATHS.js, rows))).toEqual([]);
  });
});

describe('as evidence', () => {
  const LOOSENED = [" it('sums', () => {", '-  expect(total).toBe(3);', '+  expect(total).toBeDefined();', ' });'];
  const NEW_TEST = ["+it('counts', () => {", '+  expect(count).toBe(2);', '+});'];

  it('a weakened test counts for nothing, and does not soften a missing one', () => {
    expect(judged(patched(PATHS.js, LOOSENED)).severity['regression-test']).toBe(judged().severity['regression-test']);
    expect(judged(patched(PATHS.js, LOOSENED)).status['regression-test']).toBe('missing');
  });

  it('a sound test beside it still counts', () => {
    expect(judged(patched(PATHS.js, [...LOOSENED, ...NEW_TEST])).status['regression-test']).toBe('verified');
  });

  const withProof = (name, files, title = 'fix: count the rows') => {
    const proof = { outcome: 'proven', reason: '', tests: [], rewritten: [{ name, file: PATHS.js }] };
    return judge({ title, files, facts: { proof } }).severity['weakened-test'];
  };

  it.each([
    ['fix: count the rows', 'cart > sums', 'CRITICAL'],
    ['refactor: count the rows', 'sums', 'CRITICAL'],
    ['feat: count the rows', 'sums', 'WARNING'],
    ['fix: count the rows', 'sums twice', 'WARNING'],
  ])('in "%s", where the new code fails the old "%s", it is %s', (title, name, severity) => {
    expect(withProof(name, [patched(PATHS.js, [...LOOSENED, ...NEW_TEST])], title)).toBe(severity);
  });

  it('blocks on a test whose name is out of sight only if no other edit could be the one that failed', () => {
    const unnamed = LOOSENED.slice(1);
    const newValue = ['-  expect(tax).toBe(1);', '+  expect(tax).toBe(2);'];
    expect(withProof('sums', [patched(PATHS.js, unnamed)])).toBe('CRITICAL');
    expect(withProof('sums', [patched(PATHS.js, [...newValue, '   fill();', ...unnamed])])).toBe('WARNING');
    expect(withProof('taxes', [patched(PATHS.js, [...unnamed, " it('taxes', () => {", ...newValue])])).toBe('WARNING');
  });
});
